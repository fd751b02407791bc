using TariffCompare.Files.Words;

namespace TariffCompare.Files.Series;

/// <summary>
/// Turns a column that numbers each day's hours, 1 to 24 or 0 to 23, into the times at which they start.
/// </summary>
internal static class HourNumbers
{
    /// <summary>Any other table comes back as it is.</summary>
    public static DatedTable AsTimes(DatedTable table)
    {
        var hours = table.ColumnsOf(FieldKind.Number).Find(column => column.Says(Vocabulary.HourNumber));
        if (hours is null || table.ColumnsOf(FieldKind.Date) is not [var days] || HasTimes(table, days))
        {
            return table;
        }

        if (FirstNumberOf(hours, table) is not { } first)
        {
            return table;
        }

        DayOrder.Settle(days, table);
        var hoursByDay = Enumerable
            .Range(0, table.RowCount)
            .GroupBy(row => days[row].Value)
            .ToDictionary(day => day.Key, day => day.Max(row => (int)hours[row].Number) - first + 1);
        var times = new Column(hours.Position);
        times.SetHeading($"{hours.Heading} (Beginn)");
        for (var row = 0; row < table.RowCount; row++)
        {
            var start = StartOf(days[row], (int)hours[row].Number - first, hoursByDay[days[row].Value]);
            times.Add(row, new Field(FieldKind.Clock, start.Ticks), null);
        }

        return table with
        {
            Columns = [.. table.Columns.Select(column => column == hours ? times : column)],
        };
    }

    private static bool HasTimes(DatedTable table, Column days) =>
        table.ColumnsOf(FieldKind.Clock).Count > 0 || days.Fields.Any(day => day.Time != day.Time.Date);

    /// <summary>0 or 1. Null if these are no hours, or if neither a 0 nor a 24 shows which is the first.</summary>
    private static int? FirstNumberOf(Column hours, DatedTable table)
    {
        var areHours = hours.CountOf(FieldKind.Number) == table.RowCount && hours.Fields.All(IsAnHour);
        if (!areHours)
        {
            return null;
        }

        var first = hours.Fields.Min(hour => (int)hour.Number);
        var last = hours.Fields.Max(hour => (int)hour.Number);
        return first == 0 || (first == 1 && last >= 24) ? first : null;
    }

    private static bool IsAnHour(Field field) => field.Number is >= 0 and <= 25 && decimal.IsInteger(field.Number);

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
}
