using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Series;

/// <summary>Settles whether <c>01/02/2026</c> is in February, by its column's other dates.</summary>
internal static class DayOrder
{
    /// <exception cref="UnreadableFileException">The other dates do not tell.</exception>
    public static void Settle(Column column, DatedTable table)
    {
        var unclearRow = Enumerable
            .Range(0, table.RowCount)
            .FirstOrDefault(row => column[row].Is(Spelling.MaybeSwapped), -1);
        if (unclearRow < 0)
        {
            return;
        }

        if (IsMonthFirst(column) ?? throw table.Refusal(FileFault.UnclearDate, unclearRow, column))
        {
            column.ChangeAll(Swapped);
        }
    }

    private static bool? IsMonthFirst(Column column)
    {
        if (column.Shows(Spelling.DayFirst | Spelling.MonthFirst))
        {
            var showsBoth = column.Shows(Spelling.DayFirst) && column.Shows(Spelling.MonthFirst);
            return showsBoth ? null : column.Shows(Spelling.MonthFirst);
        }

        // Hours follow each other from day to day, so the right order is the one that spans less time.
        var dates = column.Fields.Where(field => field.Kind == FieldKind.Date);
        if (dates.Any(date => date.Time != date.Time.Date))
        {
            var span = SpanOf(dates);
            var swappedSpan = SpanOf(dates.Select(Swapped));
            return span == swappedSpan ? null : swappedSpan < span;
        }

        if (dates.All(date => date.Time.Day == 1))
        {
            return false;
        }

        var areJanuariesOfSeveralYears =
            dates.All(date => date.Time.Month == 1) && dates.DistinctBy(date => date.Time.Year).Count() > 1;
        return areJanuariesOfSeveralYears ? true : null;
    }

    private static long SpanOf(IEnumerable<Field> dates) =>
        dates.Max(date => date.Value) - dates.Min(date => date.Value);

    private static Field Swapped(Field date)
    {
        if (!date.Is(Spelling.MaybeSwapped))
        {
            return date;
        }

        var day = new DateTime(date.Time.Year, date.Time.Day, date.Time.Month);
        return date with
        {
            Value = (day + date.Time.TimeOfDay).Ticks,
            Second = 0,
            Spelling = date.Spelling & ~Spelling.MaybeSwapped,
        };
    }
}
