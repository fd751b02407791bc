using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Indices;

namespace TariffCompare.Store.Figures;

/// <summary>
/// What is asked of the feeds, and what is taken from their answers: only what fills a gap or replaces an estimate.
/// The edits are marked as a feed's, so that <see cref="FigureWriter"/> leaves an admin's entries alone.
/// </summary>
internal static class FeedRules
{
    private const int MonthsLookedBack = 24;

    private static readonly int StationCount = Enum.GetValues<WeatherStation>().Length;

    /// <summary>The recent months that are published by now, but missing or only estimated. Oldest first.</summary>
    public static List<YearMonth> MonthsWanted(IndexSeries series, MarketData market, LocalDate today)
    {
        var due = DueValues.Of(series, market, today);
        var newest = DueValues.NewestPublished(series, today);
        var tooOld = newest.PlusMonths(-MonthsLookedBack);
        return [.. due.Missing.Concat(due.Estimated).Where(month => month > tooOld && month <= newest).Order()];
    }

    /// <summary>The recent months that are over, but lack some hour's price. Oldest first.</summary>
    public static List<YearMonth> MonthsWithoutHours(HourlyData hours, LocalDate today)
    {
        var newest = DueValues.NewestPublished(IndexSeries.EpexAtBase, today);
        var recent = Enumerable.Range(0, MonthsLookedBack).Select(back => newest.PlusMonths(-back));
        return [.. recent.Except(hours.WholeMonths).Order()];
    }

    /// <summary>The recent days up to yesterday that lack a station's temperature. Oldest first.</summary>
    public static List<LocalDate> DaysWanted(IEnumerable<DayTemperature> stored, LocalDate today)
    {
        var yesterday = today.PlusDays(-1);
        var recent = new DateInterval(yesterday.PlusMonths(-MonthsLookedBack), yesterday);
        var complete = stored.Where(day => day.Celsius.Count == StationCount).Select(day => day.Date);
        return [.. recent.Except(complete)];
    }

    /// <summary>A published value stays, whatever the feed says.</summary>
    public static List<FigureEdit> IndexEdits(IndexSeries series, MarketData market, IndexImport fetched, string source)
    {
        List<FigureEdit> edits = [];
        foreach (var value in fetched.Values)
        {
            var stored = market.Find(series, value.Month);
            if (stored?.Basis != Basis.Published)
            {
                var wanted = new IndexValue(series, value.Month, value.Value, value.Basis, source);
                edits.AddRange(FigureKind.IndexValue.Edit(stored, wanted));
            }
        }

        return edits.ConvertAll(FromFeed);
    }

    /// <summary>A station's stored temperature stays; a day only gains the stations that it lacks.</summary>
    public static List<FigureEdit> TemperatureEdits(
        IEnumerable<DayTemperature> stored,
        IEnumerable<DayTemperature> fetched
    )
    {
        var storedByDate = stored.ToDictionary(day => day.Date);
        List<FigureEdit> edits = [];
        foreach (var day in fetched)
        {
            var known = storedByDate.GetValueOrDefault(day.Date);
            var wanted = known is null ? day : Completed(known, day);
            edits.AddRange(FigureKind.Temperature.Edit(known, wanted));
        }

        return edits.ConvertAll(FromFeed);
    }

    private static DayTemperature Completed(DayTemperature known, DayTemperature fetched)
    {
        var readings = known.Celsius.UnionBy(fetched.Celsius, reading => reading.Key);
        return known with { Celsius = readings.ToDictionary() };
    }

    private static FigureEdit FromFeed(FigureEdit edit) => edit with { Origin = Origin.Feed };
}
