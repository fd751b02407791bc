using System.Text.RegularExpressions;

namespace TariffCompare.Files.Series;

/// <summary>Turns a column that numbers each day's hours, 1 to 24 or 0 to 23, into the times at which they start.</summary>
internal static partial class HourNumbers
{
    public static DatedTable AsTimes(DatedTable table)
    {
        if (
            table.Columns.FirstOrDefault(column => column.Kind == FieldKind.Number && Hour().IsMatch(column.Meaning))
                is not { } hours
            || table.ColumnsOf(FieldKind.Date) is not [var days]
            || table.ColumnsOf(FieldKind.Clock).Count > 0
            || hours.CountOf(FieldKind.Number) < table.RowCount
            || hours.Fields.Any(field => field.Number is < 0 or > 25 || !decimal.IsInteger(field.Number))
            || days.Fields.Any(day => day.Time != day.Time.Date)
        )
        {
            return table;
        }

        // Without a 0 or a 24 it stays open whether "1" is the first hour.
        var first = hours.Fields.Min(field => (int)field.Number);
        if (first > 1 || (first == 1 && hours.Fields.Max(field => field.Number) < 24))
        {
            return table;
        }

        days.SettleDayAndMonth(table);
        var counts = Enumerable
            .Range(0, table.RowCount)
            .GroupBy(row => days[row].Value)
            .ToDictionary(day => day.Key, day => day.Max(row => (int)hours[row].Number) - first + 1);
        var times = new Column(hours.Position);
        times.SetHeading($"{hours.Heading} (Beginn)");
        for (var row = 0; row < table.RowCount; row++)
        {
            times.Add(
                row,
                new(FieldKind.Clock, StartOf(days[row], (int)hours[row].Number - first, counts[days[row].Value]).Ticks),
                null
            );
        }

        return table with
        {
            Columns = [.. table.Columns.Select(column => column == hours ? times : column)],
        };
    }

    // On the day of a clock change a file may count the hours that pass, up to 23 or 25, or go by the wall clock.
    private static TimeSpan StartOf(Field day, int hoursBefore, int hoursInDay)
    {
        if (day.Kind != FieldKind.Date || hoursInDay == 24)
        {
            return TimeSpan.FromHours(hoursBefore);
        }

        var start = ViennaClock.StartOf(LocalDate.FromDateTime(day.Time)) + Duration.FromHours(hoursBefore);
        return start.InZone(ViennaClock.Zone).ToDateTimeUnspecified() - day.Time;
    }

    [GeneratedRegex(@"^((liefer)?stunde|std\.?|(delivery )?hour|h)$")]
    private static partial Regex Hour();
}
