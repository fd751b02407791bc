using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Tests.Hours;

public class SpotTariffTests
{
    // The exchange's price plus 1.5 ct/kWh
    private const string Spot = "electricity-awattar-hourly";

    private static readonly Dictionary<YearMonth, MonthLoad> Julys = new()
    {
        [Month("2023-07")] = new(0.5m, 0.1m),
        [Month("2024-07")] = new(0.6m, OffPeakShare: null),
        [Month("2025-07")] = new(SpotFactor: null, 0.3m),
    };

    [Theory]
    [InlineData("2023-07", 0.5, "2023-07", Basis.Published)]
    [InlineData("2025-07", 0.6, "2024-07", Basis.Estimated)]
    [InlineData("2022-07", 0.6, "2024-07", Basis.Estimated)]
    [InlineData("2027-07", 0.6, "2024-07", Basis.Forecast)]
    public void A_month_takes_its_own_factor_or_else_the_newest_years(
        string billed,
        decimal factor,
        string from,
        Basis basis
    )
    {
        var month = FirstMonthOf(Electricity($"{billed}-01") with { MonthlyLoad = Julys });

        var step = month.Step.Should().BeOfType<HourlyStep>().Subject;
        step.Should()
            .BeEquivalentTo(
                new
                {
                    SpotFactor = factor,
                    Source = LoadSource.Measured,
                    LoadMonth = Month(from),
                }
            );
        month.WorkPrice.Should().Be(Rounding.ToPrice((step.Index.Value / 10 * factor) + 1.5m));
        month.Basis.Should().Be(basis);
    }

    [Theory]
    [InlineData("2026-10", null, "2026-10")]
    [InlineData("2026-11", null, "2025-11")]
    [InlineData("2030-10", null, "2026-10")]
    [InlineData("2026-10", "2026-10", "2026-10")]
    [InlineData("2026-10", "2026-09", "2025-10")]
    public void The_standard_profile_takes_the_newest_whole_month_that_it_may_see(
        string billed,
        string? asOf,
        string from
    )
    {
        var month = FirstMonthOf(Electricity($"{billed}-01") with { AsOf = asOf is null ? null : Month(asOf) });

        month.Step.Should().BeEquivalentTo(new { Source = LoadSource.StandardProfile, LoadMonth = Month(from) });
        month.Basis.Should().NotBe(Basis.Published);
    }

    [Fact]
    public void One_missing_day_makes_a_month_take_the_year_befores_hours()
    {
        var figures = FrozenFigures.Market.Read();
        var withGap = figures with
        {
            HourlyPrices = [.. figures.HourlyPrices.Where(day => day.Day != Day("2025-05-11"))],
        };

        var month = FirstMonthOf(Electricity("2025-05-01"), withGap.ToReferenceData());

        month.Step.Should().BeEquivalentTo(new { LoadMonth = Month("2024-05") });
    }

    [Fact]
    public void Without_any_hourly_prices_the_factor_is_one_and_the_price_an_estimate()
    {
        var month = FirstMonthOf(Electricity("2025-05-01"), WholeMarket with { Hours = HourlyData.None });

        month.Step.Should().BeEquivalentTo(new { SpotFactor = 1, Source = LoadSource.None });
        month.Basis.Should().Be(Basis.Estimated);
    }

    [Fact]
    public void A_negative_price_stands()
    {
        var atNoon = new Dictionary<YearMonth, MonthLoad> { [Month("2025-05")] = new(-1, OffPeakShare: null) };

        var offer = (Electricity("2025-05-01") with { Months = 1, MonthlyLoad = atNoon }).OfferOf(Spot, WholeMarket);

        var mean = WholeMarket.Market.Find(IndexSeries.EpexAtBase, Month("2025-05"))!.Value;
        offer.Months[0].WorkPrice.Should().Be(1.5m - (mean / 10));
        offer.Amounts.EnergyNet.Should().BeNegative();
    }

    [Fact]
    public void No_household_gets_anothers_hours_from_the_cache()
    {
        var standard = Electricity("2027-01-01");
        ComparisonRequest[] requests =
        [
            standard,
            standard with
            {
                MonthlyLoad = Julys,
            },
            standard with
            {
                Profile = LoadProfile.Pv,
            },
            standard,
        ];

        var julyPrices = requests.Select(request => request.Compare(WholeMarket).Find(Spot)!.Months[6].WorkPrice);

        var uncached = requests.Select(request => request.OfferOf(Spot, WholeMarket).Months[6].WorkPrice).ToList();
        julyPrices.Should().Equal(uncached);
        uncached.Distinct().Should().HaveCount(3);
    }

    [Fact]
    public void A_spot_offer_has_a_range_and_a_past_like_any_floater()
    {
        var request = Electricity("2027-01-01");

        var range = Outlook
            .Of(request.Compare(WholeMarket), offer => offer.Tariff.Id == Spot)
            .Offers.Single()
            .TotalGross;
        var lastYear = Electricity("2025-12-01") with { Tariffs = [Spot] };

        range.High.Should().BeGreaterThan(range.Low * 1.2m);
        lastYear.Compare(WholeMarket).Offers.Single().Basis.Should().Be(Basis.Estimated);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Measured_months_are_billed_as_they_were_where_the_meter_reports_them(bool reportsQuarterHours)
    {
        var measured = Enumerable
            .Range(1, 12)
            .Select(month => new MeasuredMonth(new(2025, month), month == 1 ? 1_300 : 200));
        var request = Electricity("2027-01-01") with
        {
            MeasuredMonths = [.. measured],
            QuarterHourMetering = reportsQuarterHours,
        };

        var comparison = request.Compare(WholeMarket);

        comparison.Find(Spot)!.Months[0].Kwh.Should().Be(1_300);
        comparison.Find(Classic)!.Months[0].Kwh.Should().BeApproximately(reportsQuarterHours ? 1_300 : 358.5m, 0.01m);
    }

    private static StatementMonth FirstMonthOf(ComparisonRequest request, ReferenceData? data = null) =>
        (request with { Months = 1 }).DetailOf(Spot, data ?? WholeMarket).Statement.Months[0];
}
