using TariffCompare.Files.Indices;

namespace TariffCompare.Web.Admin.IndexValues;

/// <summary>Spots likely slips among new index values. Ask about a series' values oldest first.</summary>
internal sealed class Slips(MarketData before, MarketData after, LocalDate today)
{
    private const decimal LargestPriceStep = 2.5m;

    private IndexValue? lastTrusted;

    /// <summary>Whether a typed price or rate looks like a slip of the decimal mark or the unit. Never if either is unknown.</summary>
    public static bool IsFarFrom(decimal? usual, decimal? typed) =>
        typed > usual * LargestPriceStep || typed * LargestPriceStep < usual;

    public string? DoubtAbout(IndexValue value)
    {
        var size = ReferenceFor(value) is { } reference ? SizeDoubt(value, reference) : null;
        lastTrusted = size is null ? value : lastTrusted;
        return size ?? MonthDoubt(value);
    }

    // Above the largest step from one month to the next in the shipped history, the crisis of 2022 included.
    private static decimal LargestUsualFactor(IndexSeries series) =>
        series.Unit != IndexUnit.Points ? LargestPriceStep
        : series == IndexSeries.Oegpi ? 1.5m
        : 1.05m;

    private static string? SizeDoubt(IndexValue value, IndexValue reference)
    {
        var known = $"{Show.Index(value.Series, reference.Value)} ({Show.Month(reference.Month)})";
        var factor =
            value.Value > 0 && reference.Value > 0
                ? Math.Max(value.Value / reference.Value, reference.Value / value.Value)
                : (decimal?)null;
        return factor switch
        {
            null => value.Value <= 0 ? T("Round.Doubt.NotPositive") : null,
            >= 5 and <= 20 when value.Series.Unit == IndexUnit.EurPerMwh && value.Value < reference.Value => T(
                "Round.Doubt.CtPerKwh",
                known
            ),
            >= 5 and <= 20 => T("Round.Doubt.Tenfold", known),
            _ => factor >= LargestUsualFactor(value.Series) ? T("Round.Doubt.Jump", known) : null,
        };
    }

    // Stored values come first: a whole file in the wrong unit agrees with itself.
    private IndexValue? ReferenceFor(IndexValue value) =>
        before.Find(value.Series, value.Month)
        ?? before
            .ValuesOf(value.Series)
            .Append(lastTrusted)
            .OfType<IndexValue>()
            .Where(known => known.Series == value.Series)
            .MinBy(known => Math.Abs(Period.Between(known.Month, value.Month, PeriodUnits.Months).Months));

    private string? MonthDoubt(IndexValue value)
    {
        var previous = value.Month.PlusMonths(-1);
        var leavesGap =
            value.Series != IndexSeries.GrazKlassik
            && after.Find(value.Series, previous) is null
            && before.Newest(value.Series)?.Month < previous;
        return leavesGap ? T("Round.Doubt.Gap", Show.Month(previous))
            : value.Month > DueValues.NewestPublished(value.Series, today).PlusMonths(1) ? T("Round.Doubt.Future")
            : null;
    }
}
