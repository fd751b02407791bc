namespace TariffCompare.Engine.Tests.Market;

public class CourseTests
{
    // The usual level is 35, the mean of the middle two.
    private static readonly IndexValue[] Lead =
    [
        Value(IndexSeries.Cegh4Day, "2026-01", 30),
        Value(IndexSeries.Cegh4Day, "2026-02", 20),
        Value(IndexSeries.Cegh4Day, "2026-03", 40),
        Value(IndexSeries.Cegh4Day, "2026-04", 80),
    ];

    [Theory]
    [InlineData("2026-04", 0, 80)]
    [InlineData("2026-05", 0, 75.5)]
    [InlineData("2026-07", 0, 67.81)]
    [InlineData("2026-05", -75, 21.5)]
    public void A_settling_price_closes_a_tenth_of_its_gap_each_month(string month, decimal change, decimal value)
    {
        var market = new MarketScenario(new MarketData(Lead), new SettlingCourse(change));

        market.Observe(IndexSeries.Cegh4Day, Month(month)).Value.Should().Be(value);
    }

    [Fact]
    public void The_usual_level_looks_back_36_values()
    {
        var rising = Enumerable
            .Range(1, 50)
            .Select(i => Lead[0] with { Month = Month("2020-01").PlusMonths(i), Value = i });

        new MarketData(rising).HistoryOf(IndexSeries.Cegh4Day).UsualLevel.Should().Be(32.5m);
    }

    [Theory]
    [InlineData(IndexUnit.EurPerMwh, 120)]
    [InlineData(IndexUnit.CtPerKwh, 12)]
    [InlineData(IndexUnit.Points, 50 * 120 / 40)]
    public void An_added_series_follows_its_lead(IndexUnit unit, decimal forecast)
    {
        var added = IndexSeries.Of(
            new AddedSeries
            {
                Id = "futures",
                Name = "Futures",
                Unit = unit,
                Commodity = Commodity.Gas,
                Lead = IndexSeries.Cegh4Day,
            }
        );
        var known = new MarketData([.. Lead, Value(added, "2026-03", 50)], [.. IndexSeries.All, added]);

        var observed = MarketScenario
            .Level(known, changePercent: 50)
            .Observe(IndexSeries.Named("futures"), Month("2026-06"));

        observed.Should().Be(new IndexValue(added, Month("2026-06"), forecast, Basis.Forecast, "scenario"));
    }
}
