namespace TariffCompare.Web.Tests.Admin;

internal static class AdminSteps
{
    public static ILocator Series(this IPage page, string name) =>
        page.GetByRole(AriaRole.Group, new() { Name = name, Exact = true });

    public static async Task PreviewAndSaveAsync(this IPage page)
    {
        await page.Button("Vorschau").ClickAsync();
        await page.Button("Speichern").ClickAsync();
    }

    /// <summary>Previews, and saves with the second yes that must be asked for.</summary>
    public static async Task SaveDoubtedAsync(this IPage page)
    {
        await page.Button("Vorschau").ClickAsync();
        await Expect(page.Button("Speichern")).ToBeDisabledAsync();
        await page.GetByLabel("Ich habe die auffälligen Werte geprüft").CheckAsync();
        await page.Button("Speichern").ClickAsync();
    }
}
