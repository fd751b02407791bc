using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;
using TariffCompare.Files.Words;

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

    private MonthColumns(TableRow heading, int firstColumn, List<YearMonth> months)
    {
        this.heading = heading;
        this.firstColumn = firstColumn;
        this.months = months;
    }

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
            var months = MonthsFrom(first, row);
            if (months.Distinct().Count() >= LeastMonths)
            {
                return new MonthColumns(row, first, months);
            }
        }

        return null;
    }

    private static List<YearMonth> MonthsFrom(int firstColumn, TableRow row)
    {
        List<YearMonth> months = [];
        while (MonthOf(row[firstColumn + months.Count]) is { } month)
        {
            var follows = months.Count == 0 || Math.Abs(month.Ordinal() - months[^1].Ordinal()) == 1;
            if (!follows)
            {
                break;
            }

            months.Add(month);
        }

        return months;
    }

    private static YearMonth? MonthOf(Cell cell)
    {
        if (cell.IsNumber || cell.Text.Length is < 3 or > 16 || cell.Text.AsSpan().ContainsAny(',', ':'))
        {
            return null;
        }

        return TypedDate.ReadMonth(cell.Text.Any(char.IsDigit) ? cell.Text : $"{cell.Text} {NoYear}");
    }

    private static int? YearOf(Cell cell)
    {
        var number = NumberField.Read(cell, out _)?.Number;
        return number is > NoYear and <= 2200 && decimal.IsInteger(number.Value) ? (int)number : null;
    }

    /// <summary>A row for each month; null if the row does not say which year or what its values are.</summary>
    private List<TableRow>? Turn(TableRow row)
    {
        var labels = row.Cells.Take(firstColumn).Where(cell => cell.Text.Length > 0).ToList();
        var year = labels.Select(YearOf).FirstOrDefault(found => found is not null);
        var words = labels.FindAll(cell => YearOf(cell) is null);
        var values = months.Select((_, i) => row[firstColumn + i]).ToList();
        if (year is not null && values.TrueForAll(cell => cell.Text.Length == 0))
        {
            return [];
        }

        var hasOneYear = (months[0].Year == NoYear) == (year is not null);
        var isLabelledInWords = words.TrueForAll(cell => cell.Text.Any(char.IsLetter));
        if (!hasOneYear || !isLabelledInWords || !values.Exists(RowKinds.IsNumber))
        {
            return null;
        }

        // Years of one series stay one table, so that a title with their unit covers them all.
        var name = NameOf(words);
        List<TableRow> lines = name == lastName ? [] : [row with { Cells = [new Cell("Monat"), new Cell(name)] }];
        lastName = name;
        foreach (var (month, value) in months.Zip(values))
        {
            lines.Add(row with { Cells = [new Cell($"{year ?? month.Year}-{month.Month:00}"), value] });
        }

        return lines;
    }

    private string NameOf(List<Cell> words)
    {
        var corner = heading.Cells.Take(firstColumn).Where(cell => !NamesTime(cell));
        var name = string.Join(' ', corner.Concat(words).Select(cell => cell.Text)).Trim();
        return name.Length > 0 ? name : "Wert";
    }

    private static bool NamesTime(Cell cell) =>
        Vocabulary.Year.IsIn(cell.Text.ToLowerInvariant()) || RowKinds.IsDateHeading(cell);
}
