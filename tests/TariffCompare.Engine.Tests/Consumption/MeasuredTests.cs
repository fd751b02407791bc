using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Exploring;

namespace TariffCompare.Engine.Tests.Consumption;

public class MeasuredTests
{
    // A heat pump: 6,000 kWh, most of it in winter.
    private static readonly MeasuredMonth[] HeatPump =
    [
        .. new[] { 1100, 900, 650, 350, 200, 150, 150, 150, 200, 400, 750, 1000 }.Select(
            (kwh, i) => new MeasuredMonth(new(2024, i + 1), kwh)
        ),
    ];

    [Fact]
    public void Twelve_whole_months_are_their_sum()
    {
        var year = YearOf(HeatPump, LoadProfile.H0);

        (year.YearlyKwh, year.IsScaled).Should().Be((6_000, false));
        year.Months.Select(month => month.Kwh).Should().Equal(HeatPump.Select(month => month.Kwh));
        year.Months.Sum(month => month.ProfileKwh).Should().BeApproximately(6_000, 1e-9m);
    }

    [Fact]
    public void Part_months_and_missing_months_are_filled_at_the_measured_level()
    {
        var year = YearOf(
            [new MeasuredMonth(Month("2025-11"), 150, 0.5m), new(Month("2025-12"), 310)],
            LoadProfile.Even
        );

        year.YearlyKwh.Should().Be(3_650);
        year.MeasuredShare.Should().BeApproximately(46m / 365, 1e-9m);
        year.Months.Select(month => (Math.Round(month.Kwh, 6), month.Coverage))
            .Should()
            .StartWith([(310, 0), (280, 0)])
            .And.EndWith([(300, 0.5m), (310, 1)]);
    }

    [Fact]
    public void The_two_halves_of_a_month_at_a_years_ends_are_joined() =>
        YearOf(
            [HeatPump[0] with { Kwh = 500, Coverage = 0.45m }, .. HeatPump[1..], new(Month("2025-01"), 700, 0.55m)],
            LoadProfile.H0
        )
            .YearlyKwh.Should()
            .Be(6_100);

    [Fact]
    public void Of_several_years_the_newest_whole_months_count() =>
        YearOf([.. HeatPump, new(Month("2025-01"), 1_500), new(Month("2025-02"), 1, 0.1m)], LoadProfile.H0)
            .YearlyKwh.Should()
            .Be(6_400);

    [Theory]
    [InlineData("2024-03-15", "2025-03-14", "house", 12_345, 12_345)]
    [InlineData("2025-01-01", "2025-03-14", "even", 730, 3_650)]
    [InlineData("2022-01-01", "2023-12-31", "even", 8_000, 4_000)]
    public void A_bill_is_scaled_to_the_year_that_ends_with_it(
        string from,
        string to,
        string profile,
        int kwh,
        int yearly
    ) =>
        YearOf([new MeasuredSpan(new(Day(from), Day(to)), kwh)], LoadProfile.Find(profile)!)
            .YearlyKwh.Should()
            .Be(yearly);

    [Fact]
    public void A_winters_gas_is_scaled_by_the_same_profile_that_bills_it()
    {
        var winter = Gas("2024-04-01").OfferOf(Avia).Months.TakeLast(3).Sum(month => month.Kwh);

        var year = YearOf([new MeasuredSpan(new(Day("2025-01-01"), Day("2025-03-31")), winter)], LoadProfile.House);

        (year.YearlyKwh, year.Months.Count).Should().Be((15_000, 0));
    }

    [Fact]
    public void Monthly_readings_give_months_and_lose_no_energy()
    {
        var first = Day("2025-01-10");
        var year = YearOf(
            [
                .. Enumerable
                    .Range(0, 12)
                    .Select(i => new MeasuredSpan(
                        new(first.PlusMonths(i), first.PlusMonths(i + 1).PlusDays(-1)),
                        100 + i
                    )),
            ],
            LoadProfile.House
        );

        (year.YearlyKwh, year.Measured.Count, year.IsScaled).Should().Be((1_266, 13, false));
    }

    [Theory]
    [InlineData("2027-01-01")]
    [InlineData("2027-02-17")]
    public void A_future_yearly_bill_takes_only_the_total(string start)
    {
        var plain = Electricity(start, 6_000) with { Months = 24 };

        (plain with { MeasuredMonths = HeatPump }).OfferOf(Classic).Amounts.Should().Be(plain.OfferOf(Classic).Amounts);
    }

    [Fact]
    public void A_past_yearly_bill_takes_the_total_of_its_own_months()
    {
        MeasuredMonth[] later = [.. HeatPump.Select(month => new MeasuredMonth(month.Month.PlusMonths(12), 300))];

        var offer = (Electricity("2024-01-01", 3_600) with { MeasuredMonths = [.. HeatPump, .. later] }).OfferOf(
            Classic
        );

        offer.Months.Should().Equal(Electricity("2024-01-01", 6_000).OfferOf(Classic).Months);
    }

    [Theory]
    [InlineData("2024-01-01", 6_000)]
    [InlineData("2027-01-01", 6_000)]
    [InlineData("2027-01-01", 9_000)]
    public void Monthly_bills_are_those_of_the_real_months(string start, int annualKwh)
    {
        var plain = Electricity(start, annualKwh);
        var real = plain with
        {
            MonthlyKwh = HeatPump.ToDictionary(
                month => new YearMonth(plain.Start.Year, month.Month.Month),
                month => month.Kwh * annualKwh / 6_000
            ),
        };

        var choice = BillingChoice
            .Of((plain with { MeasuredMonths = HeatPump }).Compare())
            .Single(each => each.Yearly.Tariff.Id == Classic);

        choice.Monthly!.Amounts.Should().Be(real.OfferOf(Classic).Amounts);
        choice.Saving.Should().Be(plain.OfferOf(Classic).Amounts.TotalGross - real.OfferOf(Classic).Amounts.TotalGross);
    }

    [Fact]
    public void Monthly_bills_pay_for_whoever_uses_most_in_the_cheap_months()
    {
        var plain = Electricity("2024-01-01", 1_000);
        var prices = plain.OfferOf(Classic).Months.OrderBy(month => month.WorkPrice).ToList();
        BillingChoice AllIn(OfferMonth only) =>
            BillingChoice
                .Of(
                    (
                        plain with
                        {
                            MeasuredMonths =
                            [
                                .. prices.Select(month => new MeasuredMonth(month.Month, month == only ? 1_000 : 0)),
                            ],
                        }
                    ).Compare()
                )
                .Single(choice => choice.Yearly.Tariff.Id == Classic);

        (AllIn(prices[0]).MonthlyPays, AllIn(prices[^1]).MonthlyPays).Should().Be((true, false));
        AllIn(prices[0]).Monthly!.AveragePricePaid.Should().Be(prices[0].WorkPrice);
        AllIn(prices[0])
            .Monthly!.PlainAveragePrice.Should()
            .BeApproximately(prices.Sum(month => month.WorkPrice) / 12, 0.00005m);
    }

    [Fact]
    public void Of_the_gas_tariffs_only_goldgas_has_monthly_bills_and_its_fixed_price_makes_them_pointless() =>
        BillingChoice
            .Of((Gas("2027-01-01") with { MeasuredMonths = HeatPump }).Compare())
            .Where(choice => choice.Monthly is not null)
            .Select(choice => (choice.Yearly.Tariff.Id, choice.MonthlyPays))
            .Should()
            .Equal((Goldgas, null));

    [Fact]
    public void Hindsight_gives_every_year_the_same_consumption() =>
        Hindsight
            .Of(Electricity("2027-01-01", 6_000) with { MeasuredMonths = HeatPump }, Frozen)
            .Tariffs[0]
            .Years.Should()
            .Equal(Hindsight.Of(Electricity("2027-01-01", 6_000), Frozen).Tariffs[0].Years);

    [Theory]
    [InlineData("2018-12", 1, 1, "measuredMonths.2018-12")]
    [InlineData("2025-01", -1, 1, "measuredMonths.2025-01.kwh")]
    [InlineData("2025-01", 1, 0, "measuredMonths.2025-01.coverage")]
    [InlineData("2024-01", 1, 1, "measuredMonths.2024-01.count")]
    public void A_wrong_month_is_named(string month, int kwh, int coverage, string field) =>
        RequestRules
            .Check(Gas("2027-01-01") with { MeasuredMonths = [.. HeatPump, new(Month(month), kwh, coverage)] }, Frozen)
            .Select(problem => problem.Field)
            .Should()
            .Equal(field);

    private static MeasuredYear YearOf(MeasuredMonth[] months, LoadProfile profile) =>
        MeasuredYear.Of(months, profile, State.Oberösterreich, Frozen.Profiles);

    private static MeasuredYear YearOf(MeasuredSpan[] spans, LoadProfile profile) =>
        MeasuredYear.Of(spans, profile, State.Oberösterreich, Frozen.Profiles);
}
