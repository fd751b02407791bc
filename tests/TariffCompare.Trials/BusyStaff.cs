namespace TariffCompare.Trials;

/// <summary>
/// An admin who imports and a seller who issues quotes, each through the pages, noting what the site confirmed.
/// </summary>
internal sealed class BusyStaff(ServedSite site, Chromium chromium)
{
    private const string Password = "only for this trial";

    private readonly List<string> importedRows = [];
    private readonly Dictionary<string, string> headingByQuoteUrl = [];
    private IPage admin = null!;
    private IPage seller = null!;

    public async Task SignInAsync()
    {
        admin = await OpenAsync("admin", "/admin/import");
        await admin.Field("Index").SelectOptionAsync("VPI 2015");
        seller = await OpenAsync("sales", "/quotes");
    }

    public Task WorkAsync(CancellationToken killed) =>
        Task.WhenAll(RepeatAsync(ImportAsync, killed), RepeatAsync(IssueAsync, killed));

    public async Task ShouldFindAllConfirmedWritesAsync()
    {
        (await ProgramRun.OfAsync(site.Home, ["index", "export", "vpi-2015"])).Output.Should().ContainAll(importedRows);
        foreach (var (url, heading) in headingByQuoteUrl.ToArray())
        {
            (await (await seller.APIRequest.GetAsync(url, new() { Timeout = 0 })).TextAsync())
                .Should()
                .Contain(heading);
        }

        Console.WriteLine(
            $"After the kill all {importedRows.Count / 12} confirmed imports and {headingByQuoteUrl.Count} issued quotes are there"
        );
    }

    private static async Task RepeatAsync(Func<int, Task> step, CancellationToken killed)
    {
        try
        {
            for (var round = 0; ; round++)
            {
                await step(round).WaitAsync(killed);
                await Task.Delay(TimeSpan.FromSeconds(2), killed);
            }
        }
        catch (OperationCanceledException) when (killed.IsCancellationRequested)
        {
            // The step that the kill cut off was never confirmed.
        }
    }

    private async Task<IPage> OpenAsync(string role, string path)
    {
        await ProgramRun.OfAsync(site.Home, ["user", "add", $"{role}@example.org", "--role", role], Password);
        var page = await (await chromium.NewContextAsync(new() { BaseURL = site.Url })).NewPageAsync();
        await page.GotoAsync(path);
        await page.SignInAsync($"{role}@example.org", Password);
        await page.WaitUntilLiveAsync();
        return page;
    }

    private async Task IssueAsync(int round)
    {
        await seller.VisitAsync("/quotes");
        foreach (
            var (label, text) in new[]
            {
                ("Name", $"Test Customer {round}"),
                ("Postleitzahl", "4020"),
                ("Jahresverbrauch", "15000"),
            }
        )
        {
            await seller.Field(label).FillAsync(text);
        }

        await seller.Button("Angebot ausstellen").ClickAsync();
        var heading = await seller
            .GetByRole(AriaRole.Heading, new() { Name = "Angebot A-", Level = 1 })
            .InnerTextAsync();
        headingByQuoteUrl[await seller.EvaluateAsync<string>("location.href")] = heading;
    }

    // Each round adds an earlier year, near enough to the year after it to raise no doubt.
    private async Task ImportAsync(int round)
    {
        string[] rows = [.. Enumerable.Range(1, 12).Select(month => $"{2017 - round}-{month:00},{104 - round}")];
        await admin.Field("Oder Zellen aus Excel einfügen").FillAsync(string.Join('\n', rows));
        await admin.Button("Vorschau").ClickAsync();
        await admin.Button("Speichern").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("Gespeichert.");
        importedRows.AddRange(rows);
    }
}
