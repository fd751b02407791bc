using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Series;

/// <summary>Turns a table with a column for each month into one with a row for each.</summary>
internal sealed class MonthColumns
{
    private const int LeastMonths = 3;

    // Stands in for the year of a month that is only named.
    private const int NoYear = 1900;

    private readonly TableRow heading;
    private readonly int firstColumn;
    private readonly List<YearMonth> months;
    private string? lastName;

    private MonthColumns(TableRow heading, int firstColumn, List<YearMonth> months) =>
        (this.heading, this.firstColumn, this.months) = (heading, firstColumn, months);

    /// <summary>All other rows pass as they are.</summary>
    public static IEnumerable<TableRow> AsRows(IEnumerable<TableRow> rows)
    {
        MonthColumns? table = null;
        foreach (var row in rows)
        {
            if (Under(row) is { } next)
            {
                table = next;
            }
            else if (table is not null && table.heading.Sheet == row.Sheet && table.Turn(row) is { } turned)
            {
                foreach (var line in turned)
                {
                    yield return line;
                }
            }
            else
            {
                table = null;
                yield return row;
            }
        }
    }

    /// <summary>Null unless the row names consecutive months, in either direction, after two labels at most.</summary>
    private static MonthColumns? Under(TableRow row)
    {
        // Wherever the months begin, the third cell is one of them. That settles nearly every row.
        if (MonthOf(row[LeastMonths - 1]) is null)
        {
            return null;
        }

        for (var first = 0; first < LeastMonths; first++)
        {
            List<YearMonth> months = [];
            while (
                MonthOf(row[first + months.Count]) is { } month
                && (months.Count == 0 || month == months[^1].PlusMonths(1) || month == months[^1].PlusMonths(-1))
            )
            {
                months.Add(month);
            }

            if (months.Distinct().Count() >= LeastMonths)
            {
                return new(row, first, months);
            }
        }

        return null;
    }

    private static YearMonth? MonthOf(Cell cell) =>
        cell.IsNumber || cell.Text.Length is < 3 or > 16 || cell.Text.AsSpan().ContainsAny(',', ':')
            ? null
            : TypedDate.ReadMonth(cell.Text.Any(char.IsDigit) ? cell.Text : $"{cell.Text} {NoYear}");

    private static int? YearOf(Cell cell) =>
        NumberField.Read(cell, out _) is { Number: > NoYear and <= 2200 and var year } && decimal.IsInteger(year)
            ? (int)year
            : null;

    /// <summary>A row for each month; null if the row does not say which year or what its values are.</summary>
    private List<TableRow>? Turn(TableRow row)
    {
        var labels = Enumerable
            .Range(0, firstColumn)
            .Select(column => row[column])
            .Where(cell => cell.Text.Length > 0)
            .ToList();
        var year = labels.Select(YearOf).FirstOrDefault(found => found is not null);
        var words = labels.FindAll(cell => YearOf(cell) is null);
        var values = months.Select((_, i) => row[firstColumn + i]).ToList();
        if (
            (months[0].Year == NoYear) != (year is not null)
            || words.Exists(cell => !cell.Text.Any(char.IsLetter))
            || !values.Exists(RowKinds.IsNumber)
        )
        {
            return year is not null && values.TrueForAll(cell => cell.Text.Length == 0) ? [] : null;
        }

        var name = string.Join(
                ' ',
                heading
                    .Cells.Take(firstColumn)
                    .Where(cell =>
                        cell.Text.ToLowerInvariant() is not ("jahr" or "year") && !RowKinds.IsDateHeading(cell)
                    )
                    .Concat(words)
                    .Select(cell => cell.Text)
            )
            .Trim();

        // Years of one series stay one table, so that a title with their unit covers them all.
        List<TableRow> lines =
            name == lastName ? [] : [row with { Cells = [new("Monat"), new(name.Length > 0 ? name : "Wert")] }];
        lastName = name;
        return
        [
            .. lines,
            .. months.Select(
                (month, i) => row with { Cells = [new($"{year ?? month.Year}-{month.Month:00}"), values[i]] }
            ),
        ];
    }
}
