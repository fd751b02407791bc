namespace TariffCompare.Engine.Consumption;

/// <summary>A contract year, and the slices of it that are billed.</summary>
/// <param name="Number">1 for the first.</param>
internal sealed record ContractYear(int Number, DateInterval Whole, DateInterval Billed, SliceRange Slices);

/// <summary>A span of days within a contract, cut at every new month and every anniversary.</summary>
internal sealed class BillingPeriod
{
    public BillingPeriod(LocalDate contractStart, DateInterval days)
    {
        ContractStart = contractStart;
        Days = days;
        FirstMonth = days.Start.ToYearMonth();
        Years = YearsOf(contractStart, days);
        Slices = new Slice[Years[^1].Slices.End];
        foreach (var year in Years)
        {
            Cut(year.Billed, year.Slices.Of(Slices));
        }
    }

    public LocalDate ContractStart { get; }

    public DateInterval Days { get; }

    public Slice[] Slices { get; }

    public ContractYear[] Years { get; }

    public YearMonth FirstMonth { get; }

    public int MonthCount => Slices[^1].MonthIndex + 1;

    public static BillingPeriod FirstMonths(LocalDate contractStart, int months)
    {
        var lastDay = contractStart.PlusMonths(months).PlusDays(-1);
        return new BillingPeriod(contractStart, new DateInterval(contractStart, lastDay));
    }

    /// <summary>The slices' share of a yearly fee, out of <see cref="Slice.PartsPerYear"/>.</summary>
    public int FeePartsIn(SliceRange slices)
    {
        var parts = 0;
        foreach (var slice in slices.Of(Slices))
        {
            parts += slice.FeeParts;
        }

        return parts;
    }

    private static ContractYear[] YearsOf(LocalDate contractStart, DateInterval days)
    {
        List<ContractYear> years = [];
        var firstDay = contractStart;
        var firstSlice = 0;
        for (var number = 1; firstDay <= days.End; number++)
        {
            // Counted from the start each time, so that a 29 February comes back in leap years.
            var anniversary = contractStart.PlusYears(number);
            var whole = new DateInterval(firstDay, anniversary.PlusDays(-1));
            if (whole.Intersection(days) is { } billed)
            {
                var monthsTouched = billed.End.MonthOrdinal() - billed.Start.MonthOrdinal() + 1;
                var slices = new SliceRange(firstSlice, firstSlice + monthsTouched);
                years.Add(new ContractYear(number, whole, billed, slices));
                firstSlice = slices.End;
            }

            firstDay = anniversary;
        }

        return [.. years];
    }

    private void Cut(DateInterval billed, Span<Slice> slices)
    {
        var firstOfPeriod = FirstMonth.Ordinal();
        var firstOfYear = billed.Start.MonthOrdinal();
        for (var i = 0; i < slices.Length; i++)
        {
            var month = firstOfYear + i;
            var length = Months.LengthOf(month);
            var firstDay = i == 0 ? billed.Start.Day : 1;
            var lastDay = i == slices.Length - 1 ? billed.End.Day : length;
            var days = lastDay - firstDay + 1;
            var feeParts = days * (Slice.PartsPerMonth / length);
            slices[i] = new Slice(month, month - firstOfPeriod, firstDay, days, feeParts);
        }
    }
}
