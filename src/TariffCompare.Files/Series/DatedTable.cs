using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Series;

/// <summary>Rows that have a date and numbers, with what the file says about them. Rows are counted from 0 here.</summary>
/// <param name="RowNumbers">Each row's number in the file.</param>
/// <param name="Notes">The titles and key-value lines above the heading, in the form of <see cref="Column.Meaning"/>.</param>
internal sealed record DatedTable(
    IReadOnlyList<Column> Columns,
    IReadOnlyList<int> RowNumbers,
    IReadOnlyList<string> Notes,
    string? Sheet
)
{
    public int RowCount => RowNumbers.Count;

    public List<Column> ColumnsOf(FieldKind kind) => [.. Columns.Where(column => column.Kind == kind)];

    public UnreadableFileException Refusal(FileFault cause, int row, Column column) =>
        new(cause, RowNumbers[row], column.TextAt(row), Sheet);

    /// <summary>Turns a row for each day, with a column for each time of day, into a row for each value.</summary>
    public DatedTable WithTimesAsRows()
    {
        const int LeastTimes = 23;
        var times = Columns
            .Select(column => (Values: column, Clock: DateField.Read(column.Heading)))
            .Where(time => time.Clock?.Kind == FieldKind.Clock)
            .ToList();
        if (times.Count < LeastTimes || ColumnsOf(FieldKind.Date) is not [var days, ..])
        {
            return this;
        }

        Column[] columns = [new(0), new(1), new(2)];
        List<int> rowNumbers = [];
        for (var row = 0; row < RowCount; row++)
        {
            foreach (var (values, clock) in times)
            {
                columns[0].Copy(rowNumbers.Count, days, row);
                columns[1].Add(rowNumbers.Count, clock!.Value, null);
                columns[2].Copy(rowNumbers.Count, values, row);
                rowNumbers.Add(RowNumbers[row]);
            }
        }

        return this with
        {
            Columns = columns,
            RowNumbers = rowNumbers,
        };
    }

    /// <summary>Refuses a decimal comma that divided a number, which shows as digits in a last column without a heading.</summary>
    public void RefuseSplitNumbers(Column values)
    {
        if (
            values.Heading.Length == 0
            || values.Shows(Spelling.Comma | Spelling.Point)
            || Columns.FirstOrDefault(column => column.Position == values.Position + 1) is not { } next
        )
        {
            return;
        }

        var beyond = Columns.Where(column => column.Position > values.Position && column.Heading.Length == 0).ToList();
        for (var row = 0; row < RowCount && beyond.Count > 0; row++)
        {
            if (
                values[row] is { Kind: FieldKind.Number, Second: 0 }
                && next[row] is { Kind: FieldKind.Number, Second: 0 }
                && beyond[^1][row].Kind != FieldKind.Empty
            )
            {
                throw new UnreadableFileException(
                    FileFault.SplitNumber,
                    RowNumbers[row],
                    $"{values[row]},{next[row]}",
                    Sheet
                );
            }
        }
    }
}
