using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Series;

/// <summary>Turns a table with its days or moments across the top, and a series in each row, on its side.</summary>
internal sealed class DateColumns
{
    private const int LeastDates = 3;
    private const int MostLabels = 8;

    private readonly TableRow heading;
    private readonly int firstColumn;
    private readonly int dateCount;
    private readonly List<TableRow> series = [];

    private DateColumns(TableRow heading, int firstColumn, int dateCount)
    {
        this.heading = heading;
        this.firstColumn = firstColumn;
        this.dateCount = dateCount;
    }

    /// <summary>All other rows pass as they are.</summary>
    public static IEnumerable<TableRow> AsRows(IEnumerable<TableRow> rows, CellBudget budget)
    {
        DateColumns? table = null;
        foreach (var row in rows)
        {
            if (table?.Takes(row) == true)
            {
                budget.Spend(row.Cells.Length * 2);
                table.series.Add(row);
                continue;
            }

            foreach (var line in table?.Turned() ?? [])
            {
                yield return line;
            }

            table = Under(row);
            if (table is null)
            {
                yield return row;
            }
        }

        foreach (var line in table?.Turned() ?? [])
        {
            yield return line;
        }
    }

    /// <summary>Null unless the row has labels at most, then dates that run one way, and no number.</summary>
    private static DateColumns? Under(TableRow row)
    {
        // From the right, where nearly every row of an ordinary table has a number.
        if (row.Cells.Length < LeastDates || Array.FindLastIndex(row.Cells, RowKinds.IsNumber) >= 0)
        {
            return null;
        }

        var first = Array.FindIndex(row.Cells, 0, Math.Min(row.Cells.Length, MostLabels + 1), cell =>
            DayOf(cell) is not null
        );
        if (first < 0)
        {
            return null;
        }

        var dates = row.Cells.Skip(first).Select(DayOf).TakeWhile(date => date is not null).ToList();
        var steps = dates.Zip(dates.Skip(1), (one, next) => Math.Sign(next!.Value.Value - one!.Value.Value)).ToList();

        // Only the doubled autumn hour may step back.
        var runOneWay = Math.Abs(steps.Sum()) >= steps.Count * 0.95;
        return dates.Count >= LeastDates && runOneWay ? new DateColumns(row, first, dates.Count) : null;
    }

    private static Field? DayOf(Cell cell) => DateField.Read(cell.Text) is { Kind: FieldKind.Date } date ? date : null;

    private bool Takes(TableRow row)
    {
        var isLabelled = !row.Cells.Take(firstColumn).Any(cell => RowKinds.IsNumber(cell) && cell.Text.Length < 5);
        var values = row.Cells.Skip(firstColumn).Take(dateCount);
        return row.Sheet == heading.Sheet
            && isLabelled
            && values.Any(RowKinds.IsNumber)
            && DayOf(row[firstColumn]) is null;
    }

    private IEnumerable<TableRow> Turned()
    {
        if (series.Count == 0)
        {
            yield return heading;
            yield break;
        }

        yield return heading with
        {
            Cells = [new Cell("Datum"), .. series.Select(NameOf)],
        };
        for (var column = firstColumn; column < firstColumn + dateCount; column++)
        {
            yield return series[0] with
            {
                Cells = [heading[column], .. series.Select(row => row[column])],
            };
        }
    }

    private Cell NameOf(TableRow row)
    {
        var name = string.Join(' ', row.Cells.Take(firstColumn).Select(cell => cell.Text)).Trim();
        return new Cell(name.Any(char.IsLetter) ? name : $"Wert {name}".Trim());
    }
}
