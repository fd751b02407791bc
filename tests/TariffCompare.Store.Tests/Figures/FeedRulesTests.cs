using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Figures;
using TariffCompare.Files.Indices;

namespace TariffCompare.Store.Tests.Figures;

public class FeedRulesTests
{
    private static readonly IndexSeries Epex = IndexSeries.EpexAtBase;
    private static readonly LocalDate Today = new(2026, 12, 21);
    private static readonly YearMonth September = new(2026, 9);
    private static readonly YearMonth October = new(2026, 10);
    private static readonly YearMonth November = new(2026, 11);

    [Fact]
    public void Gaps_and_estimates_are_wanted_once_their_month_is_over()
    {
        var market = new MarketData([
            Value(September, Basis.Estimated),
            Value(November, Basis.Published),
            Value(new YearMonth(2026, 12), Basis.Estimated),
        ]);

        FeedRules.MonthsWanted(Epex, market, Today).Should().Equal(September, October);
    }

    [Fact]
    public void A_gap_older_than_two_years_is_not_wanted()
    {
        var market = new MarketData([Value(new YearMonth(2020, 1), Basis.Published)]);

        var wanted = FeedRules.MonthsWanted(Epex, market, Today);

        wanted.Should().HaveCount(24).And.StartWith(new YearMonth(2024, 12)).And.EndWith(November);
    }

    [Fact]
    public void A_fetched_value_fills_a_gap_or_replaces_an_estimate_but_no_published_value()
    {
        var market = new MarketData([Value(September, Basis.Published), Value(October, Basis.Estimated)]);
        var fetched = new[] { September, October, November }.Select(month => new ImportedValue(
            month,
            150,
            Basis.Published
        ));

        var edits = FeedRules.IndexEdits(Epex, market, new IndexImport([.. fetched], []), "feed");

        edits.Should().OnlyContain(edit => edit.Origin == Origin.Feed);
        edits
            .Select(edit => FigureJson.Read<IndexValue>(edit.WantedJson!))
            .Should()
            .Equal(
                new IndexValue(Epex, October, 150, Basis.Published, "feed"),
                new IndexValue(Epex, November, 150, Basis.Published, "feed")
            );
    }

    [Fact]
    public void Days_are_wanted_for_two_years_up_to_yesterday_unless_all_stations_are_there()
    {
        var complete = Day(Today.PlusDays(-2), 1, Enum.GetValues<WeatherStation>());
        var partial = Day(Today.PlusDays(-1), 1, WeatherStation.Linz);

        var wanted = FeedRules.DaysWanted([complete, partial], Today);

        wanted.Should().StartWith(new LocalDate(2024, 12, 20)).And.EndWith([Today.PlusDays(-3), partial.Date]);
    }

    [Fact]
    public void A_day_gains_the_stations_that_it_lacks_and_keeps_its_own()
    {
        var stored = Day(Today, 1, WeatherStation.Linz);
        var fetched = Day(Today, 5, WeatherStation.Linz, WeatherStation.Graz);

        var edit = FeedRules.TemperatureEdits([stored], [fetched]).Single();

        var celsius = FigureJson.Read<DayTemperature>(edit.WantedJson!).Celsius;
        celsius[WeatherStation.Linz].Should().Be(1);
        celsius[WeatherStation.Graz].Should().Be(5);
        edit.Origin.Should().Be(Origin.Feed);
    }

    private static IndexValue Value(YearMonth month, Basis basis) => new(Epex, month, 100, basis, "stored");

    private static DayTemperature Day(LocalDate date, decimal celsius, params WeatherStation[] stations) =>
        new(date, stations.ToDictionary(station => station, _ => celsius));
}
