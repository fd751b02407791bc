using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Hours;

namespace TariffCompare.Engine.Tests.Hours;

public class OffPeakTests
{
    [Theory]
    [InlineData("2025-07", null)]
    [InlineData("2026-03", null)]
    [InlineData("2026-04", Basis.Published)]
    [InlineData("2026-09", Basis.Published)]
    [InlineData("2026-10", null)]
    [InlineData("2027-03", null)]
    [InlineData("2027-10", Basis.Estimated)]
    public void A_fifth_comes_off_the_usage_charge_on_the_share_once_the_window_holds(string month, Basis? basis)
    {
        var lines = LinesOf(HalfOffPeakIn(month));

        var offPeak = lines.SingleOrDefault(line => line.Charge == "off-peak");
        var usage = lines.Single(line => line.Charge == "usage");
        (offPeak?.Basis).Should().Be(basis);
        (offPeak?.Net).Should().Be(basis is null ? null : -usage.Net / 10);
    }

    [Fact]
    public void A_standard_profiles_share_is_an_estimate() =>
        LinesOf(HalfOffPeakIn("2026-07") with { MonthlyLoad = null })
            .Single(line => line.Charge == "off-peak")
            .Basis.Should()
            .Be(Basis.Estimated);

    [Fact]
    public void A_levy_on_the_network_sees_the_reduced_amount()
    {
        var metered = HalfOffPeakIn("2026-07") with { Postcode = "1100" };

        var with = metered.OfferOf(Classic, WholeMarket with { Tariffs = [Anywhere] }).Amounts;
        var without = (metered with { QuarterHourMetering = false })
            .OfferOf(Classic, WholeMarket with { Tariffs = [Anywhere] })
            .Amounts;

        var discount = without.NetworkNet - with.NetworkNet;
        discount.Should().BePositive();
        (without.LeviesNet - with.LeviesNet).Should().BeApproximately(discount * 0.07m, 0.01m);
    }

    [Fact]
    public void Only_years_with_a_window_have_the_line_and_all_add_up()
    {
        var request = Electricity("2025-03-15") with { Months = 36, QuarterHourMetering = true };

        var statement = request.DetailOf(Classic, WholeMarket).Statement;

        statement
            .Years.Select(year => year.Lines.Any(line => line.Charge == "off-peak"))
            .Should()
            .Equal(false, true, true);
        statement.Years.SelectMany(year => year.Lines).Sum(line => line.Net).Should().Be(statement.Total.TotalNet);
        statement.Months.Sum(month => month.Amounts.TotalGross).Should().Be(statement.Total.TotalGross);
    }

    [Fact]
    public void Gas_is_not_concerned()
    {
        var gas = Gas("2027-01-01");

        (gas with { QuarterHourMetering = true })
            .OfferOf(Avia, WholeMarket)
            .Amounts.Should()
            .Be(gas.OfferOf(Avia, WholeMarket).Amounts);
    }

    private static Tariff Anywhere
    {
        get
        {
            var classic = WholeMarket.FindTariff(Classic)!;
            return classic with { Sheets = [classic.Sheets[^1] with { Eligibility = new Eligibility() }] };
        }
    }

    private static ComparisonRequest HalfOffPeakIn(string month) =>
        Electricity($"{month}-01") with
        {
            Months = 1,
            QuarterHourMetering = true,
            MonthlyKwh = new Dictionary<YearMonth, decimal> { [Month(month)] = 1_000 },
            MonthlyLoad = new Dictionary<YearMonth, MonthLoad> { [Month(month)] = new(SpotFactor: null, 0.5m) },
        };

    private static IReadOnlyList<StatementLine> LinesOf(ComparisonRequest request) =>
        request.DetailOf(Classic, WholeMarket).Statement.Years[0].Lines;
}
