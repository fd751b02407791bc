namespace TariffCompare.Engine.Consumption;

/// <summary>Billed days that lie in one calendar month and one contract year.</summary>
/// <param name="MonthIndex">The calendar month's place in the period, from 0.</param>
internal readonly record struct Slice(LocalDate First, int Days, int MonthIndex)
{
    /// <summary>A multiple of every month's length, so that part months add up without rounding.</summary>
    public const int PartsPerMonth = 377_580;

    public const int PartsPerYear = PartsPerMonth * 12;

    public YearMonth Month { get; } = First.ToYearMonth();

    public LocalDate Last => Month.OnDayOfMonth(First.Day + Days - 1);

    /// <summary>The slice's share of a yearly fee, out of <see cref="PartsPerYear"/>.</summary>
    public int FeeParts { get; } = Days * (PartsPerMonth / CalendarSystem.Iso.GetDaysInMonth(First.Year, First.Month));
}

/// <summary>A contract year, and the slices of it that are billed.</summary>
/// <param name="Number">1 for the first.</param>
/// <param name="EndSlice">The first slice of the following year.</param>
internal sealed record ContractYear(int Number, DateInterval Whole, DateInterval Billed, int FirstSlice, int EndSlice);

/// <summary>A span of days within a contract, cut at every new month and every anniversary.</summary>
internal sealed class BillingPeriod
{
    public BillingPeriod(LocalDate contractStart, DateInterval days)
    {
        (ContractStart, Days) = (contractStart, days);
        var slices = new List<Slice>();
        var years = new List<ContractYear>();

        // Counted from the start each time, so that a 29 February comes back in leap years.
        for (var number = 1; contractStart.PlusYears(number - 1) <= days.End; number++)
        {
            var whole = new DateInterval(contractStart.PlusYears(number - 1), contractStart.PlusYears(number).PlusDays(-1));
            if (whole.Intersection(days) is { } billed)
            {
                var firstSlice = slices.Count;
                slices.AddRange(SlicesOf(billed));
                years.Add(new(number, whole, billed, firstSlice, slices.Count));
            }
        }

        (Slices, Years) = ([.. slices], [.. years]);
    }

    public LocalDate ContractStart { get; }

    public DateInterval Days { get; }

    public Slice[] Slices { get; }

    public ContractYear[] Years { get; }

    public YearMonth FirstMonth => Slices[0].Month;

    public int MonthCount => Slices[^1].MonthIndex + 1;

    public static BillingPeriod FirstMonths(LocalDate contractStart, int months) =>
        new(contractStart, new(contractStart, contractStart.PlusMonths(months).PlusDays(-1)));

    private IEnumerable<Slice> SlicesOf(DateInterval billed)
    {
        for (var first = billed.Start; first <= billed.End;)
        {
            var last = LocalDate.Min(billed.End, first.With(DateAdjusters.EndOfMonth));
            yield return new(first, last.Day - first.Day + 1, first.ToYearMonth().Ordinal() - Days.Start.ToYearMonth().Ordinal());
            first = last.PlusDays(1);
        }
    }
}
