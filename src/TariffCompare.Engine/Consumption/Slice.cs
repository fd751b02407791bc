namespace TariffCompare.Engine.Consumption;

/// <summary>Billed days that lie in one calendar month and one contract year.</summary>
/// <param name="MonthIndex">The calendar month's place in the period, from 0.</param>
/// <param name="FeeParts">The slice's share of a yearly fee, out of <see cref="PartsPerYear"/>.</param>
internal readonly record struct Slice(int MonthOrdinal, int MonthIndex, int FirstDayOfMonth, int Days, int FeeParts)
{
    /// <summary>A multiple of every month's length, so that part months add up without rounding.</summary>
    public const int PartsPerMonth = 377_580;

    public const int PartsPerYear = PartsPerMonth * 12;

    public YearMonth Month => Months.FromOrdinal(MonthOrdinal);

    public LocalDate First => Months.DayOf(MonthOrdinal, FirstDayOfMonth);

    public LocalDate Last => Months.DayOf(MonthOrdinal, FirstDayOfMonth + Days - 1);
}
