using TariffCompare.Engine.Market;
using TariffCompare.Files.Series;

namespace TariffCompare.Files.Indices;

/// <summary>How a series' monthly value follows from the prices of days, hours or quarter hours.</summary>
internal static class IndexRules
{
    // The sheets round only the work price; this is far enough behind it to leave it alone.
    private const int MeanPlaces = 6;

    public static bool HasRule(IndexSeries series) =>
        series == IndexSeries.Cegh4Day || series == IndexSeries.CeghMonth || series == IndexSeries.EpexAtBase;

    public static decimal MeanOfSettlementPrices(IReadOnlyList<decimal> prices) =>
        Rounding.ToPlaces(prices.Average(), MeanPlaces);

    /// <param name="prices">Null for a day that is named but has no full price.</param>
    public static IndexImport FromDays(IndexSeries series, IReadOnlyDictionary<LocalDate, decimal?> prices)
    {
        List<ImportedValue> values = [];
        List<YearMonth> incomplete = [];
        foreach (
            var month in prices
                .Keys.Select(day => day.PlusMonths(series == IndexSeries.Cegh4Day ? 1 : 0).ToYearMonth())
                .Distinct()
                .Order()
        )
        {
            var needed = DaysFor(series, month).Select(day => prices.GetValueOrDefault(day)).ToList();
            if (needed.Contains(null))
            {
                incomplete.Add(month);
            }
            else
            {
                var mean =
                    series == IndexSeries.EpexAtBase
                        ? Rounding.ToCent(needed.Average(price => Rounding.ToCent(price!.Value)))
                        : Rounding.ToPlaces(needed.Average()!.Value, MeanPlaces);
                values.Add(new(month, mean, Basis.Published));
            }
        }

        return new(values, incomplete);
    }

    /// <summary>Each Vienna day's mean, if its hours, half hours or quarter hours are all there.</summary>
    public static Dictionary<LocalDate, decimal?> BasePrices(IEnumerable<KeyValuePair<Instant, decimal?>> slots) =>
        slots
            .GroupBy(slot => ViennaClock.DayOf(slot.Key))
            .ToDictionary(
                day => day.Key,
                day =>
                {
                    var start = ViennaClock.StartOf(day.Key);
                    var minutes = (ViennaClock.StartOf(day.Key.PlusDays(1)) - start).TotalMinutes / day.Count();
                    return
                        minutes is 15 or 30 or 60
                        && day.All(slot => slot.Value is not null && (slot.Key - start).TotalMinutes % minutes == 0)
                        ? day.Average(slot => slot.Value)
                        : null;
                }
            );

    private static IEnumerable<LocalDate> DaysFor(IndexSeries series, YearMonth month) =>
        series == IndexSeries.Cegh4Day ? TradingCalendar.SettlementDays(month)
        : series == IndexSeries.CeghMonth ? month.ToDateInterval().Where(TradingCalendar.IsTradingDay)
        : month.ToDateInterval();
}
