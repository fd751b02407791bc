using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace TariffCompare.Trials;

internal static partial class SpeedTrials
{
    /// <summary>Types a consumption, and gives the milliseconds until the headline names it.</summary>
    public const string TimedInput = """
        kwh => new Promise((done, failed) => {
          const field = document.getElementById("annualKwh"), shown = () => document.getElementById("answer").textContent.includes(kwh.toLocaleString("de"));
          const begun = performance.now();
          new MutationObserver((_, observer) => shown() && (observer.disconnect(), done(performance.now() - begun))).observe(document.body, { subtree: true, characterData: true, childList: true });
          setTimeout(() => failed(new Error("The page did not follow.")), 60000);
          field.value = kwh;
          field.dispatchEvent(new Event("input", { bubbles: true }));
        })
        """;

    private const string ChangingRequests = """
        wrk.method = "POST"
        wrk.headers["Content-Type"] = "application/json"
        request = function()
          local household = '"commodity":"gas","postcode":"4020","start":"2027-01-01","top":5'
          return wrk.format(nil, nil, nil, '{' .. household .. ',"annualKwh":' .. math.random(10000, 39999) .. '}')
        end
        """;

    public static string Spread(IEnumerable<double> milliseconds)
    {
        var sorted = milliseconds.Order().ToArray();
        return $"median {sorted[sorted.Length / 2]:0} ms, 95th percentile {sorted[sorted.Length * 95 / 100]:0} ms, of {sorted.Length}";
    }

    public static async Task StartAsync(ServedSite site)
    {
        List<double> times = [];
        for (var run = 0; run < 7; run++)
        {
            await site.KillAsync();
            times.Add((await site.StartAsync()).TotalMilliseconds);
        }

        Console.WriteLine($"Start to first page: {Spread(times)}");
    }

    /// <summary>Needs wrk on PATH. The first round only warms the site up.</summary>
    public static async Task ApiAsync(ServedSite site)
    {
        var script = Path.Combine(site.Home, "requests.lua");
        await File.WriteAllTextAsync(script, ChangingRequests);
        double health = 0,
            comparisons = 0;
        for (var round = 0; round < 2; round++)
        {
            (health, comparisons) = (
                await RateAsync($"{site.Url}/health"),
                await RateAsync("-s", script, $"{site.Url}/api/v1/comparisons")
            );
        }

        Console.WriteLine(
            $"Requests a second: health {health:0}, comparisons {comparisons:0}, ratio {comparisons / health:0.00}"
        );
    }

    public static async Task KeystrokeAsync(ServedSite site)
    {
        await using var chromium = new Chromium();
        var page = await (await chromium.NewContextAsync(new() { BaseURL = site.Url })).NewPageAsync();
        await page.VisitAsync("/");
        List<double> times = [];
        for (var input = 1; input <= 200; input++)
        {
            times.Add(await page.EvaluateAsync<double>(TimedInput, 15_000 + (input * 37)));
            await Task.Delay(50);
        }

        Console.WriteLine($"Changed input to updated page, from a cold start: {Spread(times)}");
    }

    private static async Task<double> RateAsync(params string[] arguments)
    {
        using var wrk = Process.Start(
            new ProcessStartInfo("wrk", ["-t1", "-c32", "-d10s", .. arguments]) { RedirectStandardOutput = true }
        )!;
        var report = await wrk.StandardOutput.ReadToEndAsync();
        report.Should().NotContain("Non-2xx").And.NotContain("Socket errors");
        return double.Parse(Rate().Match(report).Groups[1].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"Requests/sec:\s+([\d.]+)")]
    private static partial Regex Rate();
}
