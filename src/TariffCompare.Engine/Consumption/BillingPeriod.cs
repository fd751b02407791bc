namespace TariffCompare.Engine.Consumption;

/// <summary>A contract year, and the slices of it that are billed.</summary>
/// <param name="Number">1 for the first.</param>
/// <param name="EndSlice">The first slice of the following year.</param>
internal sealed record ContractYear(int Number, DateInterval Whole, DateInterval Billed, int FirstSlice, int EndSlice);

/// <summary>A span of days within a contract, cut at every new month and every anniversary.</summary>
internal sealed class BillingPeriod
{
    public BillingPeriod(LocalDate contractStart, DateInterval days)
    {
        (ContractStart, Days, FirstMonth) = (contractStart, days, days.Start.ToYearMonth());
        Years = YearsOf(contractStart, days);
        Slices = new Slice[Years[^1].EndSlice];
        foreach (var year in Years)
        {
            Cut(year.Billed, Slices.AsSpan(year.FirstSlice..year.EndSlice));
        }
    }

    public LocalDate ContractStart { get; }

    public DateInterval Days { get; }

    public Slice[] Slices { get; }

    public ContractYear[] Years { get; }

    public YearMonth FirstMonth { get; }

    public int MonthCount => Slices[^1].MonthIndex + 1;

    public static BillingPeriod FirstMonths(LocalDate contractStart, int months) =>
        new(contractStart, new(contractStart, contractStart.PlusMonths(months).PlusDays(-1)));

    /// <summary>The share of a yearly fee for the slices from <paramref name="first"/> to just before <paramref name="end"/>.</summary>
    public int FeePartsIn(int first, int end)
    {
        var parts = 0;
        foreach (var slice in Slices.AsSpan(first..end))
        {
            parts += slice.FeeParts;
        }

        return parts;
    }

    private static ContractYear[] YearsOf(LocalDate contractStart, DateInterval days)
    {
        ContractYear[] years = [];
        var (first, firstSlice) = (contractStart, 0);
        for (var number = 1; first <= days.End; number++)
        {
            // Counted from the start each time, so that a 29 February comes back in leap years.
            var anniversary = contractStart.PlusYears(number);
            var whole = new DateInterval(first, anniversary.PlusDays(-1));
            if (whole.Intersection(days) is { } billed)
            {
                var endSlice = firstSlice + billed.End.MonthOrdinal() - billed.Start.MonthOrdinal() + 1;
                years = [.. years, new(number, whole, billed, firstSlice, endSlice)];
                firstSlice = endSlice;
            }

            first = anniversary;
        }

        return years;
    }

    private void Cut(DateInterval billed, Span<Slice> slices)
    {
        var (month, firstMonth) = (billed.Start.MonthOrdinal(), FirstMonth.Ordinal());
        for (var i = 0; i < slices.Length; i++, month++)
        {
            var length = Months.LengthOf(month);
            var firstDay = i == 0 ? billed.Start.Day : 1;
            var days = (i == slices.Length - 1 ? billed.End.Day : length) - firstDay + 1;
            slices[i] = new(month, month - firstMonth, firstDay, days, days * (Slice.PartsPerMonth / length));
        }
    }
}
