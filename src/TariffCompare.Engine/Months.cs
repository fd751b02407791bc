namespace TariffCompare.Engine;

/// <summary>Months as consecutive numbers, so that series can be arrays and a lag is a subtraction.</summary>
internal static class Months
{
    public static int Ordinal(this YearMonth month) => (month.Year * 12) + month.Month - 1;

    public static int MonthOrdinal(this LocalDate day) => (day.Year * 12) + day.Month - 1;

    public static int LengthOf(int ordinal) => DateTime.DaysInMonth(ordinal / 12, (ordinal % 12) + 1);

    public static LocalDate DayOf(int ordinal, int dayOfMonth) => new(ordinal / 12, (ordinal % 12) + 1, dayOfMonth);

    public static YearMonth FromOrdinal(int ordinal) => new(ordinal / 12, (ordinal % 12) + 1);

    public static YearMonth Plus(this YearMonth month, int months) => FromOrdinal(month.Ordinal() + months);
}
