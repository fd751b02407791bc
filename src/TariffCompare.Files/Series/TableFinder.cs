using TariffCompare.Files.Tables;
using static TariffCompare.Files.Series.RowKinds;

namespace TariffCompare.Files.Series;

/// <summary>
/// Finds the dated tables among a file's rows: under titles, below and beside each other, on any sheet.
/// </summary>
internal sealed class TableFinder
{
    private const int MaxTables = 2_000;
    private const int MaxLooseRows = 10_000;
    private const int MaxRowsBeforeHeading = 200;
    private const int MaxTitles = 40;
    private const int LongestTitle = 1_000;

    private readonly CellBudget budget = new();
    private readonly List<DatedTable> tables = [];
    private readonly Field[] fields = new Field[MaxColumns];
    private readonly string?[] texts = new string?[MaxColumns];

    // The rows since the last dated one: titles, headings, totals, or rows whose date is broken.
    private List<TableRow> loose = [];

    // The table that is being read, and the loose rows above it.
    private List<TableRow> above = [];
    private List<Column> columns = [];
    private List<int> rowNumbers = [];
    private bool isCutOff;

    private FieldReader reader = new();
    private string? sheet;

    // What to say if the file turns out to have no table.
    private FileProblem? nearMiss;

    /// <exception cref="UnreadableFileException">There is none, or a row of one has a broken date.</exception>
    public static List<DatedTable> Find(IEnumerable<TableRow> rows)
    {
        var finder = new TableFinder();
        foreach (var row in DateColumns.AsRows(MonthColumns.AsRows(rows), finder.budget))
        {
            finder.Add(row);
        }

        finder.EndSheet();
        if (finder.tables.Count == 0)
        {
            throw new UnreadableFileException(finder.nearMiss ?? new FileProblem(FileFault.NoDates));
        }

        return finder.tables;
    }

    private void Add(TableRow row)
    {
        if (row.Sheet != sheet)
        {
            EndSheet();
            sheet = row.Sheet;
        }

        var fullWidth = Array.FindLastIndex(row.Cells, cell => cell.Text.Length > 0) + 1;
        var width = Math.Min(fullWidth, MaxColumns);
        budget.SpendRow(Math.Max(width, columns.Count));
        if (!ReadFields(row, width))
        {
            AddLoose(row.Cells.Length > MaxColumns ? row with { Cells = row.Cells[..MaxColumns] } : row);
            return;
        }

        if (rowNumbers.Count == 0 || loose.Exists(IsHeading))
        {
            StartTable();
        }

        RefuseBrokenDates(loose);
        loose.Clear();
        KeepFields(width);
        rowNumbers.Add(row.Number);
        isCutOff |= fullWidth > MaxColumns;
    }

    private void AddLoose(TableRow row)
    {
        loose.Add(row);
        if (loose.Count > MaxLooseRows)
        {
            RefuseBrokenDates(loose);
            throw new UnreadableFileException(FileFault.NoDates);
        }

        if (loose.Count <= MaxRowsBeforeHeading && IsHeading(row))
        {
            reader = new FieldReader(row, loose);
        }
    }

    /// <returns>Whether it is a row of a table. "Beginn;27.03.2024" is not.</returns>
    private bool ReadFields(TableRow row, int width)
    {
        var hasDate = false;
        var hasNumber = false;
        var hasExpectedDate = false;
        for (var column = 0; column < width; column++)
        {
            fields[column] = reader.Read(row, column, out texts[column]);
            hasNumber |= fields[column].Kind == FieldKind.Number;
            if (fields[column].Kind == FieldKind.Date)
            {
                hasDate = true;
                hasExpectedDate |= ExpectsDate(row, column);
            }
        }

        return hasDate && (hasNumber || hasExpectedDate);
    }

    private bool ExpectsDate(TableRow row, int column)
    {
        var leadsTheRow = column == 0 && row.Cells.Length > 1;
        var hadDates = column < columns.Count && columns[column].CountOf(FieldKind.Date) > 0;
        return leadsTheRow || hadDates || reader.IsHeadedAsDates(column);
    }

    private void KeepFields(int width)
    {
        WidenTo(width);
        for (var column = 0; column < width; column++)
        {
            if (columns[column].Add(rowNumbers.Count, fields[column], texts[column]))
            {
                budget.SpendText();
            }
        }
    }

    private void WidenTo(int width)
    {
        while (columns.Count < width)
        {
            budget.SpendText();
            columns.Add(new Column(columns.Count));
        }
    }

    private void StartTable()
    {
        // What follows the last row of a table belongs to it only as far as it looks like its rows.
        var following = loose.TakeWhile(row => !IsHeading(row));
        RefuseBrokenDates(following.Where(row => row.Cells.Any(cell => LooksLikeDate(cell) && !IsNumber(cell))));

        // Dated lines that made no table, such as "Beginn;27.03.2024", leave their titles to the next one.
        var unusedTitles = EndTable() ? [] : above;
        above = [.. unusedTitles.Concat(loose).TakeLast(MaxLooseRows)];
        loose = [];
    }

    private void EndSheet()
    {
        RefuseBrokenDates(loose.TakeWhile(row => !IsHeading(row)));
        var broken = loose.FindIndex(row => row.Cells.Length > 1 && LooksLikeDate(row[0]));
        if (rowNumbers.Count == 0 && broken >= 0)
        {
            nearMiss ??= new FileProblem(FileFault.NotADate, loose[broken].Number, loose[broken][0].Text, sheet);
        }

        EndTable();
        above = [];
        loose = [];
        reader = new FieldReader();
    }

    /// <summary>A row with a value and no readable date must not be dropped in silence. Totals may be.</summary>
    private void RefuseBrokenDates(IEnumerable<TableRow> rows)
    {
        foreach (var row in rows)
        {
            var dates = columns.Find(column => column.Kind == FieldKind.Date);
            var numbers = columns.FindAll(column => column.Kind == FieldKind.Number);
            if (dates is null || numbers.Count == 0)
            {
                return;
            }

            var hasValue = numbers.Exists(column => IsNumber(row[column.Position]));
            if ((hasValue || LooksLikeDate(row[dates.Position])) && !IsTotal(row))
            {
                throw new UnreadableFileException(FileFault.NotADate, row.Number, row[dates.Position].Text, sheet);
            }
        }
    }

    /// <returns>Whether the rows made a table.</returns>
    private bool EndTable()
    {
        if (rowNumbers.Count == 0)
        {
            return false;
        }

        RefuseBrokenDates(RowsUnderHeading());
        var headings = Headings.Among(above);
        WidenTo(headings.Lines.Max(line => (int?)line.Cells.Length) ?? 0);
        columns.ForEach(column => column.SetHeading(headings.Of(column.Position)));

        columns.ForEach(column => column.Trim());

        var parts = SideBySide.Parts(columns);
        tables.AddRange(parts.Select(part => TableOf(part, headings.Titles, isAlone: parts.Count == 1)));
        if (tables.Count > MaxTables)
        {
            throw new UnreadableFileException(FileFault.TooManyCells);
        }

        if (parts.Count == 0 && nearMiss?.Cause != FileFault.NotANumber)
        {
            nearMiss = WhyNoValues();
        }

        columns = [];
        rowNumbers = [];
        isCutOff = false;
        return parts.Count > 0;
    }

    /// <summary>
    /// The loose rows right above the first dated one. Without a heading, those with a misspelt date.
    /// </summary>
    private IEnumerable<TableRow> RowsUnderHeading()
    {
        var heading = above.FindLastIndex(IsHeading);
        return heading >= 0
            ? above.Skip(heading + 1)
            : above.Where(row => row.Cells.Any(cell => cell.Text.Any(char.IsDigit) && !IsNumber(cell)));
    }

    private DatedTable TableOf(List<Column> part, IEnumerable<TableRow> titleRows, bool isAlone)
    {
        List<string> titles = [];
        foreach (var row in titleRows.TakeLast(MaxTitles))
        {
            var cells = isAlone ? row.Cells : part.Select(column => row[column.Position]);
            titles.Add(string.Join(' ', cells.Select(cell => cell.Text)).Trim());
        }

        titles.RemoveAll(title => title.Length is 0 or >= LongestTitle);
        var table = new DatedTable(part, rowNumbers, titles, sheet) { IsCutOff = isCutOff };
        return HourNumbers.AsTimes(TimeColumns.AsRows(table, budget));
    }

    private FileProblem WhyNoValues()
    {
        var afterDates = columns.SkipWhile(column => column.Kind != FieldKind.Date);
        var words = afterDates.FirstOrDefault(column =>
            column[0].Kind == FieldKind.Text || column[0].Is(Spelling.Error)
        );
        return words is null
            ? new FileProblem(FileFault.NoValues)
            : new FileProblem(FileFault.NotANumber, rowNumbers[0], words.TextAt(0), sheet);
    }
}
