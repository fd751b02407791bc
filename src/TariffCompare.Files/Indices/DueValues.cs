using TariffCompare.Engine.Market;

namespace TariffCompare.Files.Indices;

/// <summary>The months of one series that an admin or a feed has yet to supply.</summary>
/// <param name="Next">The month to enter first.</param>
internal sealed record DueValues(
    IndexSeries Series,
    IReadOnlyList<YearMonth> Missing,
    IReadOnlyList<YearMonth> Estimated,
    YearMonth Next
)
{
    private const int DayByWhichLastMonthsVpiIsOut = 20;

    /// <summary>The newest month whose value its publisher should have out by <paramref name="today"/>.</summary>
    public static YearMonth NewestPublished(IndexSeries series, LocalDate today)
    {
        var month = today.ToYearMonth();
        if (series == IndexSeries.Cegh4Day)
        {
            var nextMonth = month.PlusMonths(1);
            var isSettled = today > TradingCalendar.SettlementDays(nextMonth)[^1];
            return isSettled ? nextMonth : month;
        }

        if (series == IndexSeries.CeghMonth || series == IndexSeries.EpexAtBase)
        {
            return month.PlusMonths(-1);
        }

        if (series == IndexSeries.Vpi2020 || series == IndexSeries.Vpi2015)
        {
            return month.PlusMonths(today.Day < DayByWhichLastMonthsVpiIsOut ? -2 : -1);
        }

        return month;
    }

    public static DueValues Of(IndexSeries series, MarketData market, LocalDate today)
    {
        var values = market.ValuesOf(series);
        var missing = MissingMonths(series, market, NewestPublished(series, today));
        var estimated = values.Where(value => value.Basis != Basis.Published).Select(value => value.Month).ToList();
        var next = missing.Count > 0 ? missing[0] : NextAfter(values[^1]);
        return new DueValues(series, missing, estimated, next);
    }

    private static YearMonth NextAfter(IndexValue newest) =>
        newest.Basis == Basis.Published ? newest.Month.PlusMonths(1) : newest.Month;

    private static List<YearMonth> MissingMonths(IndexSeries series, MarketData market, YearMonth due)
    {
        var values = market.ValuesOf(series);
        if (values.Count == 0)
        {
            return [due];
        }

        if (series == IndexSeries.GrazKlassik)
        {
            // Its price stands for twelve months, and older gaps cannot be filled any more.
            var stillStands = values.Any(value => value.Month <= due && value.Month > due.PlusMonths(-12));
            return stillStands ? [] : [due];
        }

        List<YearMonth> missing = [];
        for (var month = values[0].Month; month <= due || month < values[^1].Month; month = month.PlusMonths(1))
        {
            if (market.Find(series, month) is null)
            {
                missing.Add(month);
            }
        }

        return missing;
    }
}
