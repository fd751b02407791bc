namespace TariffCompare.Web.Tests.Support;

/// <summary>One browser for all tests. Without one, the tests that need it fail; they are never skipped.</summary>
public sealed class Chromium : IAsyncDisposable
{
    /// <summary>In milliseconds. Generous, because a wait this long only ends a test that has already failed.</summary>
    public const float Patience = 90_000;

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> started;

    public Chromium() => started = new(StartAsync);

    public IReadOnlyList<string> MoreArguments { get; init; } = [];

    public async Task<IBrowserContext> NewContextAsync(BrowserNewContextOptions options) =>
        await (await started.Value).Browser.NewContextAsync(options);

    public async ValueTask DisposeAsync()
    {
        if (started is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await started.Value;
            await browser.CloseAsync();
            driver.Dispose();
        }
    }

    private async Task<(IPlaywright, IBrowser)> StartAsync()
    {
        SetDefaultExpectTimeout(Patience);
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var onPath = Names
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        if (onPath is null && Microsoft.Playwright.Program.Main(["install", "--with-deps", "chromium"]) != 0)
        {
            throw new InvalidOperationException("No Chromium is on PATH, and Playwright could not install one.");
        }

        var driver = await Playwright.CreateAsync();
        return (
            driver,
            await driver.Chromium.LaunchAsync(
                new()
                {
                    ExecutablePath = onPath,
                    Args =
                    [
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        .. MoreArguments,
                    ],
                }
            )
        );
    }
}
