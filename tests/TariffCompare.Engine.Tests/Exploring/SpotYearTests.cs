using TariffCompare.Engine.Exploring;
using TariffCompare.Engine.Hours;

namespace TariffCompare.Engine.Tests.Exploring;

public class SpotYearTests
{
    private static readonly LocalDate Start = Day("2025-01-01");
    private static readonly ComparisonRequest Ahead = Electricity("2027-01-01");

    [Fact]
    public void The_best_current_spot_offer_meets_the_best_fixed_price_on_todays_terms()
    {
        var ahead = Ahead.Compare(WholeMarket);

        var year = new SpotYear(ahead, Start);

        var current = ahead.With(Standing.Current).Select(offer => offer.Tariff.Id);
        var past = (Ahead with { Start = Start, Tariffs = [.. current], OneOffDiscounts = false }).Compare(WholeMarket);
        var spot = past.Offers.First(offer => offer.Sheet.Kind == OfferKind.HourlySpot);
        var fixedPrice = past.Offers.First(offer => offer.Sheet.Kind == OfferKind.Fixed);
        year.Spot!.Tariff.Id.Should().Be(spot.Tariff.Id);
        year.Rival!.Tariff.Id.Should().Be(fixedPrice.Tariff.Id);
        year.Saving.Should().Be(fixedPrice.CostAbove(spot));
    }

    [Fact]
    public void The_own_contract_is_the_rival() =>
        new SpotYear((Ahead with { OwnContract = new(25, 60) }).Compare(WholeMarket), Start)
            .Rival!.Amounts.EnergyNet.Should()
            .Be(935);

    [Fact]
    public void The_standard_household_achieves_a_little_more_than_the_plain_mean()
    {
        var prices = new SpotYear(Ahead.Compare(WholeMarket), Start).ExchangePrices();

        // The bill splits the year by the monthly shares of 2026's calendar.
        prices.Achieved.Should().BeApproximately(10.306m, 0.005m);
        prices.PlainMean.Should().BeApproximately(9.894m, 0.002m);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.3)]
    public void Moving_use_gains_what_it_gains_hour_by_hour(decimal share)
    {
        var quarters = SeededLoad.Over(Start, months: 12);
        var days = quarters.GroupBy(quarter => quarter.Start.Date).ToList();
        var months = days.Select(DayLoadOf)
            .GroupBy(day => day.Day.ToYearMonth())
            .ToDictionary(month => month.Key, month => month.ToList());
        var request = Ahead with
        {
            MonthlyKwh = months.ToDictionary(month => month.Key, month => month.Value.Sum(day => day.TotalKwh)),
            MonthlyLoad = months.ToDictionary(
                month => month.Key,
                month => Reduction.Of(month.Value, WholeMarket.Hours)
            ),
        };
        var inCheapestHours = months.ToDictionary(
            month => month.Key,
            month => Reduction.InCheapestHours(month.Value, WholeMarket.Hours)
        );

        var moved = new SpotYear(request.Compare(WholeMarket), Start).Moving(share, inCheapestHours);

        var netGain = days.Sum(day => share * (EurosOf(day) - EurosInCheapestHoursOf(day)));
        moved.Gain.Should().BeApproximately(netGain * 1.2m, 0.1m);
    }

    [Fact]
    public void A_month_with_a_gap_is_named() =>
        new SpotYear(Ahead.Compare(WholeMarket), Day("2025-12-01")).MonthsWithGaps.Should().Equal(Month("2026-11"));

    [Fact]
    public void The_drawn_days_are_cheapest_at_noon_in_summer_and_add_up_to_the_years_use()
    {
        var year = new SpotYear(Ahead.Compare(WholeMarket), Start);

        var summer = year.StandardByHour.In(Season.Summer)!.Sum() * 183;
        var winter = year.StandardByHour.In(Season.Winter)!.Sum() * 182;
        (summer + winter).Should().BeApproximately(3_500, 1);
        year.PricesByHour.In(Season.Summer)!.Index().MinBy(hour => hour.Item).Index.Should().Be(13);
    }

    private static DayLoad DayLoadOf(IGrouping<LocalDate, (ZonedDateTime Start, decimal Kwh)> day) =>
        new(day.Key, [.. day.Chunk(4).Select(hour => hour.Sum(quarter => quarter.Kwh))]);

    private static decimal EurosOf(IEnumerable<(ZonedDateTime Start, decimal Kwh)> day) =>
        day.Sum(quarter => quarter.Kwh * SeededLoad.PriceAt(quarter.Start) / 1000);

    private static decimal EurosInCheapestHoursOf(IEnumerable<(ZonedDateTime Start, decimal Kwh)> day) =>
        day.Sum(quarter => quarter.Kwh)
        * day.Select(quarter => SeededLoad.PriceAt(quarter.Start)).Order().Take(16).Average()
        / 1000;
}
