using System.Collections.Concurrent;
using System.Diagnostics;

namespace TariffCompare.Trials;

/// <summary>
/// 200 households type in real Chromium pages while an admin imports and a seller issues quotes. Then the site is
/// killed.
/// </summary>
internal sealed class LoadTrial(ServedSite site, Chromium chromium)
{
    private const int Households = 200;

    // The browser shares the machine with the site, so its pages share one process and are not laid out.
    private const string Unseen =
        "{ const sheet = new CSSStyleSheet(); sheet.replaceSync('html { display: none }'); document.adoptedStyleSheets = [sheet]; }";

    private static readonly TimeSpan Length = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan BetweenInputs = TimeSpan.FromSeconds(15);

    private readonly ConcurrentBag<double> waits = [];
    private readonly int[] typedKwh = new int[Households];

    public static async Task RunAsync(ServedSite site)
    {
        await using var chromium = new Chromium { MoreArguments = ["--process-per-site"] };
        await new LoadTrial(site, chromium).RunAsync();
    }

    private async Task RunAsync()
    {
        var staff = new BusyStaff(site, chromium);
        await staff.SignInAsync();
        var pages = await OpenPagesAsync();

        using var killed = new CancellationTokenSource();
        var staffWork = staff.WorkAsync(killed.Token);
        var (watch, usedBefore) = (Stopwatch.StartNew(), site.ProcessorTime);
        await Task.WhenAll(pages.Select(TypeAsync));
        var (peak, cores) = (site.PeakMegabytes, (site.ProcessorTime - usedBefore) / watch.Elapsed);
        await killed.CancelAsync();
        await site.KillAsync();
        await staffWork;
        Console.WriteLine(
            $"{Households} pages, input to update: {SpeedTrials.Spread(waits)}; the site used {cores:0.00} cores and at most {peak} MB; {site.LoggedErrors.Count} errors logged"
        );

        await site.StartAsync();
        await staff.ShouldFindAllConfirmedWritesAsync();
        foreach (var (household, page) in pages.Index())
        {
            await page.Locator("html:not([data-before-kill]) [data-interactive]")
                .WaitForAsync(new() { State = WaitForSelectorState.Attached });
            (await page.InputValueAsync("#annualKwh")).Should().Be($"{typedKwh[household]}");
        }

        Console.WriteLine(
            $"All {Households} pages came back by themselves with their inputs; peak memory {site.PeakMegabytes} MB; {site.LoggedErrors.Count} errors logged"
        );
    }

    private async Task<List<IPage>> OpenPagesAsync()
    {
        var context = await chromium.NewContextAsync(new() { BaseURL = site.Url });
        context.SetDefaultTimeout(600_000);
        await context.AddInitScriptAsync(Unseen);
        List<IPage> pages = [];
        while (pages.Count < Households)
        {
            pages.AddRange(
                await Task.WhenAll(
                    Enumerable
                        .Range(0, 2)
                        .Select(async _ =>
                        {
                            var page = await context.NewPageAsync();
                            await page.VisitAsync("/");
                            await page.EvaluateAsync("document.documentElement.dataset.beforeKill = true");
                            return page;
                        })
                )
            );
        }

        return pages;
    }

    private async Task TypeAsync(IPage page, int household)
    {
        await Task.Delay(BetweenInputs * household / Households);
        for (var input = 1; input <= Length / BetweenInputs; input++)
        {
            var pause = Task.Delay(input < Length / BetweenInputs ? BetweenInputs : TimeSpan.Zero);
            typedKwh[household] = 16_000 + (household * 50) + input;
            waits.Add(await page.EvaluateAsync<double>(SpeedTrials.TimedInput, typedKwh[household]));
            await pause;
        }
    }
}
