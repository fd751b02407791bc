namespace TariffCompare.Engine.Market;

/// <summary>How a lead series goes on after its newest value.</summary>
internal abstract record MarketCourse
{
    /// <param name="monthsAfter">1 for the month after the newest.</param>
    public abstract decimal ValueAfter(IndexHistory lead, int monthsAfter);
}

/// <summary>The newest value holds, moved once by a percentage.</summary>
internal sealed record LevelCourse(decimal ChangePercent) : MarketCourse
{
    public override decimal ValueAfter(IndexHistory lead, int monthsAfter) =>
        lead.Newest!.Value * (1 + (ChangePercent / 100));
}

/// <summary>
/// From the newest value, moved once by a percentage, a tenth of the gap to the usual level closes each month.
/// </summary>
internal sealed record SettlingCourse(decimal ChangePercent) : MarketCourse
{
    private const decimal ShareLeftEachMonth = 0.9m;

    public override decimal ValueAfter(IndexHistory lead, int monthsAfter)
    {
        var gap = (lead.Newest!.Value * (1 + (ChangePercent / 100))) - lead.UsualLevel;
        for (var month = 0; month < monthsAfter; month++)
        {
            gap *= ShareLeftEachMonth;
        }

        // Formulas divide by gas prices, which must not round to zero.
        return Math.Max(Rounding.ToPlaces(lead.UsualLevel + gap, 2), lead.Newest.Series.Minimum);
    }
}

/// <param name="Multiples">Of the newest value, for each month after it. The last one holds.</param>
internal sealed record PathCourse(IReadOnlyList<decimal> Multiples) : MarketCourse
{
    public override decimal ValueAfter(IndexHistory lead, int monthsAfter) =>
        lead.Newest!.Value * Multiples[Math.Min(monthsAfter, Multiples.Count) - 1];
}
