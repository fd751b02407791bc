using System.Collections.Concurrent;
using TariffCompare.Store.Users;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace TariffCompare.Web.Tests.Support;

/// <summary>
/// Opens pages of a running site. A script error, a missing or blocked resource or a request to another host fails the
/// test.
/// </summary>
public abstract class BrowserTest(Chromium chromium, RunningSite site) : IAsyncLifetime
{
    public const int Phone = 390;
    public const int Desktop = 1366;

    private readonly List<IBrowserContext> contexts = [];
    private readonly ConcurrentQueue<string> faults = new();

    protected RunningSite Site => site;

    public virtual ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        var seen = faults.ToArray();
        foreach (var context in contexts)
        {
            await context.CloseAsync();
        }

        await AfterVisitsAsync();
        seen.Should().BeEmpty();
        GC.SuppressFinalize(this);
    }

    protected virtual ValueTask AfterVisitsAsync() => ValueTask.CompletedTask;

    /// <summary>A new visitor, with cookies of their own.</summary>
    protected async Task<IPage> NewVisitorAsync(
        int width = Desktop,
        ColorScheme scheme = ColorScheme.Light,
        bool runsScript = true
    )
    {
        var context = await chromium.NewContextAsync(
            new()
            {
                BaseURL = site.Url,
                ViewportSize = new() { Width = width, Height = 844 },
                ColorScheme = scheme,
                JavaScriptEnabled = runsScript,
            }
        );
        context.SetDefaultTimeout(Chromium.Patience);
        contexts.Add(context);
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) =>
            Note(
                message.Type == "error"
                    && !message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal),
                message.Text
            );
        page.Response += (_, response) =>
            Note(
                response.Status >= 400 && response.Request.ResourceType is "stylesheet" or "script" or "image",
                response.Url
            );
        page.Request += (_, request) =>
            Note(
                request.Url.StartsWith("http", StringComparison.Ordinal)
                    && !request.Url.StartsWith(site.Url, StringComparison.Ordinal),
                request.Url
            );
        return page;
    }

    protected async Task<IPage> OpenAsync(string path, int width = Desktop, ColorScheme scheme = ColorScheme.Light)
    {
        var page = await NewVisitorAsync(width, scheme);
        await page.VisitAsync(path);
        return page;
    }

    /// <summary>Opens a page as a new member of staff.</summary>
    private protected async Task<IPage> OpenAsAsync(StaffRole role, string path, int width = Desktop)
    {
        var page = await NewVisitorAsync(width);
        await page.GotoAsync(path);
        await page.SignInAsync(await site.AddUserAsync(role), RunningSite.Password);
        await page.WaitUntilLiveAsync();
        return page;
    }

    private void Note(bool isFault, string fault)
    {
        if (isFault)
        {
            faults.Enqueue(fault);
        }
    }
}
