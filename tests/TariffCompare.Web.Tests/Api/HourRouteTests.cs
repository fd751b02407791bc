using System.Net;
using System.Text.Json.Nodes;

namespace TariffCompare.Web.Tests.Api;

public class HourRouteTests(MarketSite site) : IClassFixture<MarketSite>
{
    // The exchange's price plus 1.5 ct/kWh, and 57.50 EUR a year
    private const string Spot = "electricity-awattar-hourly";
    private const string Linz = """ "commodity": "electricity", "postcode": "4020", "annualKwh": 4800 """;

    // 2020 has a leap day, and both years have negative prices.
    [Theory]
    [InlineData(2020, 1)]
    [InlineData(2025, 2)]
    public async Task A_files_figures_bill_each_month_as_the_sum_over_its_hours(int year, int seed)
    {
        var quarters = SeededLoad.Over(new LocalDate(year, 1, 1), months: 12, seed);
        quarters.Should().Contain(quarter => SeededLoad.PriceAt(quarter.Start) < 0);

        var read = await ReadAsync(quarters.AsCsv());

        foreach (var month in quarters.GroupBy(quarter => $"{quarter.Start.Date.ToYearMonth():uuuu-MM}"))
        {
            var answer = await site.CompareAsync(
                $$"""
                { {{Linz}}, "start": "{{month.Key}}-01", "months": 1, "tariffs": ["{{Spot}}"],
                  "monthlyKwh": {{read["kwhByMonth"]}}, "monthlyLoad": {{read["loadByMonth"]}} }
                """
            );
            var overHours = month.Sum(quarter => quarter.Kwh * ((SeededLoad.PriceAt(quarter.Start) / 1000) + 0.015m));
            ((decimal)answer.OfferOf(Spot)["energyNet"]!).Should().BeApproximately(overHours + 4.79m, 0.02m, month.Key);
        }
    }

    [Theory]
    [InlineData(7, 10, 16)]
    [InlineData(10, 23, 5)]
    public async Task A_month_has_its_share_in_the_window_and_its_peak(int month, int from, int to)
    {
        var quarters = SeededLoad.Over(new LocalDate(2025, month, 1), months: 1);

        var load = (await ReadAsync(quarters.AsCsv()))["loadByMonth"]![$"2025-{month:00}"]!;

        var hours = Enumerable.Range(from, (to - from + 24) % 24).Select(hour => hour % 24).ToList();
        var inWindow = quarters.Where(quarter => hours.Contains(quarter.Start.Hour)).Sum(quarter => quarter.Kwh);
        ((decimal)load["offPeakShare"]!).Should().Be(Math.Round(inWindow / quarters.Sum(quarter => quarter.Kwh), 4));
        ((decimal)load["peakKw"]!).Should().Be(quarters.Max(quarter => quarter.Kwh) * 4);
    }

    [Theory]
    [InlineData(27, true)]
    [InlineData(28, false)]
    public async Task A_spot_factor_needs_the_prices_of_all_measured_days(int days, bool hasFactor)
    {
        var quarters = SeededLoad.Over(new LocalDate(2026, 11, 1), months: 1).Take(days * 96);

        var load = (await ReadAsync(quarters.AsCsv()))["loadByMonth"]!["2026-11"]!.AsObject();

        load.ContainsKey("spotFactor").Should().Be(hasFactor);
        load.ContainsKey("offPeakShare").Should().BeTrue();
    }

    [Theory]
    [InlineData("""{"2025-07": {"offPeakShare": 1.01}}""", "monthlyLoad.2025-07.offPeakShare", "between")]
    [InlineData("""{"2025-07": {"spotFactor": 1e9}}""", "monthlyLoad.2025-07.spotFactor", "between")]
    [InlineData("""{"2025-07": {"spotFactor": "1"}}""", "monthlyLoad.2025-07.spotFactor", "number")]
    [InlineData("""{"2025-07": {"factor": 1}}""", "monthlyLoad.2025-07.factor", "no such field")]
    [InlineData("""{"2025-07": 0.9}""", "monthlyLoad.2025-07", "object")]
    [InlineData("""{"July": {}}""", "monthlyLoad.July", "month")]
    [InlineData("[]", "monthlyLoad", "object")]
    public async Task A_bad_load_is_refused_by_its_path(string load, string field, string cause)
    {
        using var response = await site.PostAsync("comparisons", $$"""{ {{Linz}}, "monthlyLoad": {{load}} }""");

        response.StatusCode.Should().Be(HttpStatusCode.BadRequest);
        ((string?)(await response.JsonAsync())["errors"]![field]![0]).Should().Contain(cause);
    }

    [Fact]
    public async Task Only_a_spot_offer_says_that_it_needs_a_smart_meter()
    {
        var answer = await site.CompareAsync($$"""{ {{Linz}}, "tariffs": ["{{Spot}}", "electricity-voltino-fix"] }""");

        ((bool?)answer.OfferOf(Spot)["needsQuarterHourMetering"]).Should().BeTrue();
        answer.OfferOf("electricity-voltino-fix")["needsQuarterHourMetering"].Should().BeNull();
    }

    private async Task<JsonNode> ReadAsync(string file)
    {
        using var response = await site.PostAsync("meter-readings", file);
        response.StatusCode.Should().Be(HttpStatusCode.OK);
        return await response.JsonAsync();
    }
}
