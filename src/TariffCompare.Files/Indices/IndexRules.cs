using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Market;

namespace TariffCompare.Files.Indices;

/// <summary>How a series' monthly value follows from the prices of days, hours or quarter hours.</summary>
internal static class IndexRules
{
    // The sheets round only the work price; this is far enough behind it to leave it alone.
    private const int MeanPlaces = 6;

    public static bool HasRule(IndexSeries series) =>
        series == IndexSeries.Cegh4Day || series == IndexSeries.CeghMonth || series == IndexSeries.EpexAtBase;

    public static bool IsInRange(YearMonth month) =>
        month >= IndexSeries.MonthRange.First && month <= IndexSeries.MonthRange.Last;

    /// <summary>The month towards whose value a day's price counts. Futures are settled the month before.</summary>
    public static YearMonth MonthPricedBy(IndexSeries series, LocalDate day) =>
        day.ToYearMonth().PlusMonths(series == IndexSeries.Cegh4Day ? 1 : 0);

    public static decimal MeanOfSettlementPrices(IReadOnlyList<decimal> prices) =>
        Rounding.ToPlaces(prices.Average(), MeanPlaces);

    /// <param name="prices">Null for a day that is named but has no full price.</param>
    public static IndexImport FromDays(IndexSeries series, IReadOnlyDictionary<LocalDate, decimal?> prices)
    {
        List<ImportedValue> values = [];
        List<YearMonth> incomplete = [];
        List<LocalDate> missing = [];
        List<LocalDate> zeros = [];
        var months = prices.Keys.Select(day => MonthPricedBy(series, day)).Distinct().Order();
        foreach (var month in months)
        {
            var days = DaysFor(series, month).ToList();
            missing.AddRange(days.Where(day => prices.GetValueOrDefault(day) is null));
            zeros.AddRange(days.Where(day => prices.GetValueOrDefault(day) == 0));

            var known = days.Select(day => prices.GetValueOrDefault(day) ?? 0).Where(price => price != 0).ToList();
            if (known.Count < days.Count)
            {
                incomplete.Add(month);
            }
            else
            {
                values.Add(new ImportedValue(month, MeanOf(series, known), Basis.Published));
            }
        }

        return new IndexImport(values, incomplete) { MissingDays = missing, ZeroDays = zeros };
    }

    /// <summary>The day-ahead months, and the hours of every whole day.</summary>
    public static IndexImport FromSlots(IEnumerable<KeyValuePair<Instant, decimal?>> slots)
    {
        var days = HourlyPrices.ByDay(slots);
        var import = FromDays(IndexSeries.EpexAtBase, days.ToDictionary(day => day.Key, day => day.Value?.Mean));
        var whole = days.Values.OfType<DayPrices>().ExceptBy(import.ZeroDays, day => day.Day);
        return import with { Hours = [.. whole.OrderBy(day => day.Day)] };
    }

    private static decimal MeanOf(IndexSeries series, List<decimal> dayPrices) =>
        series == IndexSeries.EpexAtBase
            ? Rounding.ToCent(dayPrices.Average(Rounding.ToCent))
            : MeanOfSettlementPrices(dayPrices);

    private static IEnumerable<LocalDate> DaysFor(IndexSeries series, YearMonth month)
    {
        if (series == IndexSeries.Cegh4Day)
        {
            return TradingCalendar.SettlementDays(month);
        }

        var days = month.ToDateInterval();
        return series == IndexSeries.CeghMonth ? days.Where(TradingCalendar.IsTradingDay) : days;
    }
}
