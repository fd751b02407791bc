namespace TariffCompare.Web.Admin.IndexValues;

/// <summary>Puts months into words, those in a row as one run.</summary>
internal static class MonthRuns
{
    /// <summary>Such as "Jan 18 to Mar 26 and May 26".</summary>
    public static string InWords(IReadOnlyList<YearMonth> months) => Show.List(Runs(months));

    private static List<string> Runs(IReadOnlyList<YearMonth> months)
    {
        var firsts = months.Where(month => !months.Contains(month.PlusMonths(-1)));
        var lasts = months.Where(month => !months.Contains(month.PlusMonths(1)));
        return [.. firsts.Zip(lasts, Run)];
    }

    private static string Run(YearMonth first, YearMonth last) =>
        first == last ? Show.ShortMonth(first) : T("Common.FromTo", Show.ShortMonth(first), Show.ShortMonth(last));
}
