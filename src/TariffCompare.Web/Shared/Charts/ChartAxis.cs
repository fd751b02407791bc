namespace TariffCompare.Web.Shared.Charts;

/// <summary>What a chart's X values mean.</summary>
/// <param name="Label">A value in full, for the table.</param>
/// <param name="Ticks">
/// The few values between two ends that get a label, with that label. They must fit a phone.
/// </param>
public sealed record ChartAxis(
    string Title,
    Func<decimal, string> Label,
    Func<decimal, decimal, IEnumerable<(decimal X, string Label)>> Ticks
)
{
    private static readonly int[] MonthSteps = [1, 2, 3, 6, 12, 24, 60, 120, 240];

    /// <summary>Whether the title stands below the chart, because the ticks do not explain themselves.</summary>
    public bool ShowsTitle { get; init; }

    /// <summary>Calendar months, as <see cref="XOf"/> numbers them.</summary>
    public static ChartAxis Months => new(T("Common.Month"), x => Show.Month(MonthAt(x)), MonthTicks);

    public static ChartAxis Numbers(string title, Func<decimal, string> label)
    {
        IEnumerable<(decimal X, string Label)> RoundTicks(decimal first, decimal last) =>
            Scale.Steps(first, last, Scale.RoundStep(last - first, 4)).Select(x => (x, label(x)));

        return new ChartAxis(title, label, RoundTicks) { ShowsTitle = true };
    }

    public static decimal XOf(YearMonth month) => (month.Year * 12) + month.Month - 1;

    private static YearMonth MonthAt(decimal x) => new((int)x / 12, ((int)x % 12) + 1);

    private static IEnumerable<(decimal X, string Label)> MonthTicks(decimal first, decimal last)
    {
        var step = MonthSteps.First(months => (last - first) / months < 5);
        string LabelOf(YearMonth month) => step < 12 ? Show.ShortMonth(month) : $"{month.Year}";

        return Scale.Steps(first, last, step).Select(x => (x, LabelOf(MonthAt(x))));
    }
}
