namespace TariffCompare.Files.Series;

/// <summary>Turns a row for each day, with a column for each time of day, into a row for each value.</summary>
internal static class TimeColumns
{
    private const int LeastTimes = 23;

    /// <summary>Any other table comes back as it is.</summary>
    public static DatedTable AsRows(DatedTable table, CellBudget budget)
    {
        var times = table
            .Columns.Select(column => (Values: column, Clock: DateField.Read(column.Heading)))
            .Where(time => time.Clock?.Kind == FieldKind.Clock)
            .ToList();
        if (times.Count < LeastTimes || table.ColumnsOf(FieldKind.Date) is not [var days, ..])
        {
            return table;
        }

        var dayColumn = new Column(0);
        var clockColumn = new Column(1);
        var valueColumn = new Column(2);
        List<int> rowNumbers = [];
        for (var row = 0; row < table.RowCount; row++)
        {
            foreach (var (values, clock) in times)
            {
                budget.SpendRow(cells: 3);
                dayColumn.Copy(rowNumbers.Count, days, row);
                clockColumn.Add(rowNumbers.Count, clock!.Value, null);
                valueColumn.Copy(rowNumbers.Count, values, row);
                rowNumbers.Add(table.RowNumbers[row]);
            }
        }

        return table with
        {
            Columns = [dayColumn, clockColumn, valueColumn],
            RowNumbers = rowNumbers,
        };
    }
}
