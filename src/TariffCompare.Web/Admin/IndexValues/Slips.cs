using TariffCompare.Files.Indices;

namespace TariffCompare.Web.Admin.IndexValues;

/// <summary>Spots likely slips among new index values. Ask about a series' values oldest first.</summary>
internal sealed class Slips(MarketData before, MarketData after, LocalDate today)
{
    private const decimal LargestPriceStep = 2.5m;

    private IndexValue? lastTrusted;

    /// <summary>
    /// Whether a typed price or rate looks like a slip of the decimal mark or the unit. Never if either is unknown.
    /// </summary>
    public static bool IsFarFrom(decimal? usual, decimal? typed) =>
        typed > usual * LargestPriceStep || typed * LargestPriceStep < usual;

    public string? DoubtAbout(IndexValue value)
    {
        var size = (ReferenceFor(value) ?? LeadLike(value.Series)) is { } reference
            ? SizeDoubt(value, reference)
            : null;
        if (size is not null)
        {
            return size;
        }

        lastTrusted = value;
        return MonthDoubt(value);
    }

    // Above the largest step from one month to the next in the shipped history, the crisis of 2022 included.
    private static decimal LargestUsualFactor(IndexSeries series)
    {
        if (series.Unit != IndexUnit.Points || series.Added is not null)
        {
            return LargestPriceStep;
        }

        return series == IndexSeries.Oegpi ? 1.5m : 1.05m;
    }

    private static string? SizeDoubt(IndexValue value, IndexValue reference)
    {
        if (value.Value <= 0)
        {
            return T("Round.Doubt.NotPositive");
        }

        if (reference.Value <= 0)
        {
            return null;
        }

        var known = $"{Show.Index(value.Series, reference.Value)} ({Show.Month(reference.Month)})";
        var factor = Math.Max(value.Value / reference.Value, reference.Value / value.Value);
        var isAboutTenfold = factor is >= 5 and <= 20;
        if (isAboutTenfold)
        {
            var couldBeCtPerKwh = value.Series.Unit == IndexUnit.EurPerMwh && value.Value < reference.Value;
            return T(couldBeCtPerKwh ? "Round.Doubt.CtPerKwh" : "Round.Doubt.Tenfold", known);
        }

        return factor >= LargestUsualFactor(value.Series) ? T("Round.Doubt.Jump", known) : null;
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

    // An added price series has nothing of its own to hold its first value against.
    private IndexValue? LeadLike(IndexSeries series)
    {
        if (series.Added is not { Unit: not IndexUnit.Points } added || before.Newest(added.Lead) is not { } lead)
        {
            return null;
        }

        return series.Unit == IndexUnit.CtPerKwh ? lead with { Value = lead.Value * Euro.MwhToCtPerKwh } : lead;
    }

    private string? MonthDoubt(IndexValue value)
    {
        var previous = value.Month.PlusMonths(-1);
        var leavesGap =
            value.Series != IndexSeries.GrazKlassik
            && after.Find(value.Series, previous) is null
            && before.Newest(value.Series)?.Month < previous;
        if (leavesGap)
        {
            return T("Round.Doubt.Gap", Show.Month(previous));
        }

        var isInFuture = value.Month > DueValues.NewestPublished(value.Series, today).PlusMonths(1);
        return isInFuture ? T("Round.Doubt.Future") : null;
    }
}
