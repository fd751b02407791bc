using System.Text.RegularExpressions;
using Deque.AxeCore.Playwright;

namespace TariffCompare.Web.Tests.Support;

/// <summary>Finds things as a user does: by role and visible name.</summary>
internal static class PageSteps
{
    public static async Task VisitAsync(this IPage page, string path)
    {
        await page.GotoAsync(path);
        await page.WaitUntilLiveAsync();
    }

    public static Task WaitUntilLiveAsync(this IPage page) =>
        page.Locator("[data-interactive]").WaitForAsync(new() { State = WaitForSelectorState.Attached });

    /// <summary>Fills in the sign-in page, which must be showing.</summary>
    public static async Task SignInAsync(this IPage page, string email, string password)
    {
        await page.Field("E-Mail").FillAsync(email);
        await page.Field("Passwort").FillAsync(password);
        await page.RunAndWaitForResponseAsync(
            () => page.Button("Anmelden").ClickAsync(),
            response => response.Request.Method == "POST" && response.Url.Contains("sign-in", StringComparison.Ordinal)
        );
    }

    public static ILocator Field(this IPage page, string label) => page.GetByLabel(label, new() { Exact = true });

    public static ILocator Button(this IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>One of several buttons with the same text, by what it is about.</summary>
    public static ILocator ButtonFor(this IPage page, string name, string about) =>
        page.GetByRole(AriaRole.Button, new() { NameRegex = new($"^{name} ?: {Regex.Escape(about)}$") });

    public static ILocator Link(this IPage page, string name) => page.GetByRole(AriaRole.Link, new() { Name = name });

    public static ILocator Region(this IPage page, string name) =>
        page.GetByRole(AriaRole.Region, new() { Name = name });

    public static ILocator Offer(this IPage page, string name) =>
        page.GetByRole(AriaRole.Article, new() { Name = name });

    public static ILocator Body(this IPage page) => page.GetByRole(AriaRole.Main);

    public static Task UnfoldAsync(this IPage page, string title) =>
        page.Locator("summary", new() { HasText = title }).ClickAsync();

    /// <summary>With every fold open: axe finds nothing in light or dark, and nothing sticks out sideways.</summary>
    public static async Task ShouldBeAccessibleAsync(this IPage page)
    {
        await page.EvaluateAsync("document.querySelectorAll('details').forEach(fold => fold.open = true)");

        // Halfway through a fade, no text has its contrast.
        await page.AddStyleTagAsync(
            new() { Content = "* { transition: none !important; animation: none !important; }" }
        );
        foreach (var scheme in (ColorScheme[])[ColorScheme.Dark, ColorScheme.Light])
        {
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            var violations = (await page.RunAxe()).Violations;
            violations
                .SelectMany(violation => violation.Nodes.Select(node => $"{scheme} {violation.Id}: {node.Html}"))
                .Should()
                .BeEmpty();
        }

        (await page.EvaluateAsync<int>("document.documentElement.scrollWidth - innerWidth"))
            .Should()
            .BeLessThanOrEqualTo(0, "the page must not scroll sideways");
    }
}
