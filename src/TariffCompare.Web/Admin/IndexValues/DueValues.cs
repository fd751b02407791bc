namespace TariffCompare.Web.Admin.IndexValues;

/// <summary>The months of one series that need an admin's attention.</summary>
internal sealed record DueValues(
    IndexSeries Series,
    IReadOnlyList<YearMonth> Missing,
    IReadOnlyList<YearMonth> Estimated,
    YearMonth Next
)
{
    private const int DayByWhichLastMonthsVpiIsOut = 20;
    private const int MostRunsInBrief = 3;

    /// <summary>The newest month whose value its publisher should have out by <paramref name="today"/>.</summary>
    public static YearMonth NewestPublished(IndexSeries series, LocalDate today)
    {
        var month = today.ToYearMonth();
        return series == IndexSeries.Cegh4Day && today > TradingCalendar.SettlementDays(month.PlusMonths(1))[^1]
                ? month.PlusMonths(1)
            : series == IndexSeries.CeghMonth || series == IndexSeries.EpexAtBase ? month.PlusMonths(-1)
            : series == IndexSeries.Vpi2020 || series == IndexSeries.Vpi2015
                ? month.PlusMonths(today.Day < DayByWhichLastMonthsVpiIsOut ? -2 : -1)
            : month;
    }

    public static DueValues Of(IndexSeries series, MarketData market, LocalDate today)
    {
        var (values, due) = (market.ValuesOf(series), NewestPublished(series, today));
        var estimated = values.Where(value => value.Basis != Basis.Published).Select(value => value.Month).ToList();
        List<YearMonth> missing = [];
        if (series == IndexSeries.GrazKlassik || values.Count == 0)
        {
            // A price of Graz Klassik stands for twelve months, and older gaps cannot be filled any more.
            missing.AddRange(values.Any(value => value.Month <= due && value.Month > due.PlusMonths(-12)) ? [] : [due]);
        }
        else
        {
            for (var month = values[0].Month; month <= due || month < values[^1].Month; month = month.PlusMonths(1))
            {
                missing.AddRange(market.Find(series, month) is null ? [month] : []);
            }
        }

        return new(
            series,
            missing,
            estimated,
            missing.Count > 0 ? missing[0]
                : estimated.Count > 0 && estimated[^1] == values[^1].Month ? estimated[^1]
                : values[^1].Month.PlusMonths(1)
        );
    }

    /// <summary>Months as runs, such as "Jan 18 to Mar 26 and May 26".</summary>
    public static string InWords(IReadOnlyList<YearMonth> months) => Show.List(Runs(months));

    /// <summary>As <see cref="InWords"/>, but many runs become a count and the newest of them.</summary>
    public static string InBrief(IReadOnlyList<YearMonth> months) =>
        Runs(months) is { Count: > MostRunsInBrief } runs
            ? T("Round.ManyMonths", months.Count, runs[^1])
            : InWords(months);

    private static List<string> Runs(IReadOnlyList<YearMonth> months)
    {
        var firsts = months.Where(month => !months.Contains(month.PlusMonths(-1)));
        var lasts = months.Where(month => !months.Contains(month.PlusMonths(1)));
        return
        [
            .. firsts.Zip(lasts, (first, last) =>
                first == last
                    ? Show.ShortMonth(first)
                    : T("Common.FromTo", Show.ShortMonth(first), Show.ShortMonth(last))
            ),
        ];
    }
}
