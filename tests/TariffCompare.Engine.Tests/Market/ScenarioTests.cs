namespace TariffCompare.Engine.Tests.Market;

public class ScenarioTests
{
    private static readonly MarketData Known = new([
        .. Enumerable
            .Range(0, 14)
            .Select(back =>
                Value(IndexSeries.Cegh4Day, "2026-01", 40) with
                {
                    Month = Month("2026-01").PlusMonths(-back),
                }
            ),
        Value(IndexSeries.Egix, "2025-09", 30),
        Value(IndexSeries.Egix, "2025-11", 31),
        Value(IndexSeries.CeghMonth, "2025-11", 32),
        Value(IndexSeries.Oegpi, "2025-12", 150),
        Value(IndexSeries.Vpi2020, "2025-10", 128),
    ]);

    [Theory]
    [InlineData("cegh-4day", "2026-01", 40, Basis.Published)]
    [InlineData("cegh-4day", "2026-02", 60, Basis.Forecast)]
    [InlineData("egix", "2026-01", 40, Basis.Forecast)]
    [InlineData("egix", "2026-02", 60, Basis.Forecast)]
    [InlineData("cegh-month", "2025-12", 40, Basis.Forecast)]
    [InlineData("cegh-month", "2026-01", 60, Basis.Forecast)]
    [InlineData("oegpi-2019-ma12", "2026-01", 185.75, Basis.Forecast)]
    [InlineData("oegpi-2019-ma12", "2026-02", 188.33, Basis.Forecast)]
    [InlineData("vpi-2020", "2030-01", 128, Basis.Forecast)]
    public void All_gas_series_follow_one_path(string series, string month, decimal value, Basis basis)
    {
        var observed = MarketScenario.Level(Known, 50).Observe(IndexSeries.Find(series)!, Month(month));

        (observed.Value, observed.Basis).Should().Be((value, basis));
    }

    [Theory]
    [InlineData("egix", "2025-08")]
    [InlineData("egix", "2025-10")]
    [InlineData("epex-at-base", "2030-01")]
    public void A_month_before_or_inside_a_series_or_of_an_empty_one_is_never_guessed(string series, string month) =>
        MarketScenario
            .Level(Known, 0)
            .Invoking(market => market.Observe(IndexSeries.Find(series)!, Month(month)))
            .Should()
            .Throw<MissingValueException>()
            .Which.Month.Should()
            .Be(Month(month));

    [Theory]
    [InlineData("2026-02", "2026-01-02 2026-01-08 2026-01-15 2026-01-22")]
    [InlineData("2024-05", "2024-04-02 2024-04-08 2024-04-15 2024-04-22")]
    [InlineData("2022-05", "2022-04-01 2022-04-08 2022-04-19 2022-04-22")]
    [InlineData("2026-06", "2026-05-04 2026-05-08 2026-05-15 2026-05-22")]
    [InlineData("2025-01", "2024-12-02 2024-12-09 2024-12-16 2024-12-23")]
    public void A_settlement_day_without_trading_moves_to_the_next(string deliveryMonth, string days) =>
        TradingCalendar.SettlementDays(Month(deliveryMonth)).Should().Equal(days.Split(' ').Select(Day));
}
