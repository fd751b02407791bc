using TariffCompare.Files.Tables;
using static TariffCompare.Files.Series.RowKinds;

namespace TariffCompare.Files.Series;

/// <summary>Finds the dated tables among a file's rows: under titles, below and beside each other, on any sheet.</summary>
internal sealed class TableFinder
{
    private const int MaxCells = 16_000_000;
    private const int MaxTables = 2_000;
    private const int MaxLooseRows = 10_000;
    private const int MaxNotes = 40;

    private readonly List<DatedTable> tables = [];
    private readonly Field[] fields = new Field[MaxColumns];
    private readonly string?[] texts = new string?[MaxColumns];

    // The rows since the last dated one: titles, headings, totals, or rows whose date is broken.
    private List<TableRow> loose = [];
    private List<TableRow> above = [];
    private List<Column> columns = [];
    private List<int> rowNumbers = [];
    private FieldReader reader = new();
    private string? sheet;
    private long cellCount;
    private FileProblem? nearMiss;

    public static List<DatedTable> Find(IEnumerable<TableRow> rows)
    {
        var finder = new TableFinder();
        foreach (var row in MonthColumns.AsRows(rows))
        {
            finder.Add(row);
        }

        finder.EndSheet();
        return finder.tables.Count > 0
            ? finder.tables
            : throw new UnreadableFileException(finder.nearMiss ?? new(FileFault.NoDates));
    }

    private void Add(TableRow row)
    {
        if (row.Sheet != sheet)
        {
            EndSheet();
            sheet = row.Sheet;
        }

        var width = Math.Min(Array.FindLastIndex(row.Cells, cell => cell.Text.Length > 0) + 1, MaxColumns);
        cellCount += Math.Max(width, columns.Count);
        if (cellCount > MaxCells || tables.Count > MaxTables)
        {
            throw new UnreadableFileException(FileFault.TooManyCells);
        }

        if (!ReadFields(row, width))
        {
            AddLoose(row);
            return;
        }

        if (rowNumbers.Count == 0 || loose.Exists(IsHeading))
        {
            StartTable();
        }

        RefuseBrokenDates(loose);
        loose.Clear();
        for (var column = 0; column < width; column++)
        {
            if (column == columns.Count)
            {
                columns.Add(new(column));
            }

            columns[column].Add(rowNumbers.Count, fields[column], texts[column]);
        }

        rowNumbers.Add(row.Number);
    }

    private void AddLoose(TableRow row)
    {
        loose.Add(row);
        if (loose.Count > MaxLooseRows)
        {
            RefuseBrokenDates(loose);
            throw new UnreadableFileException(FileFault.NoDates);
        }

        if (loose.Count <= MaxNotes * 5 && IsHeading(row))
        {
            reader = new(row, loose);
        }
    }

    /// <returns>Whether it is a row of a table. "Beginn;27.03.2024" is not.</returns>
    private bool ReadFields(TableRow row, int width)
    {
        var (hasDate, hasNumber, hasKnownDate) = (false, false, false);
        for (var column = 0; column < width; column++)
        {
            fields[column] = reader.Read(row, column, out texts[column]);
            hasNumber |= fields[column].Kind == FieldKind.Number;
            if (fields[column].Kind == FieldKind.Date)
            {
                hasDate = true;
                hasKnownDate |=
                    (column == 0 && row.Cells.Length > 1)
                    || reader.IsHeadedAsDates(column)
                    || (column < columns.Count && columns[column].CountOf(FieldKind.Date) > 0);
            }
        }

        return hasDate && (hasNumber || hasKnownDate);
    }

    private void StartTable()
    {
        // What follows the last row of a table belongs to it only as far as it looks like its rows.
        RefuseBrokenDates(
            loose
                .TakeWhile(row => !IsHeading(row))
                .Where(row => row.Cells.Any(cell => LooksLikeDate(cell) && !IsNumber(cell)))
        );
        var kept = EndTable() ? [] : above;
        (above, loose) = ([.. kept, .. loose], []);
        above.RemoveRange(0, Math.Max(0, above.Count - MaxLooseRows));
    }

    private void EndSheet()
    {
        RefuseBrokenDates(loose.TakeWhile(row => !IsHeading(row)));
        if (
            rowNumbers.Count == 0
            && loose.Find(row => row.Cells.Length > 1 && LooksLikeDate(row[0])) is { Cells: not null } broken
        )
        {
            nearMiss ??= new(FileFault.NotADate, broken.Number, broken[0].Text, sheet);
        }

        EndTable();
        (above, loose, reader) = ([], [], new());
    }

    /// <summary>A row with a value and no readable date must not be dropped in silence. Totals may be.</summary>
    private void RefuseBrokenDates(IEnumerable<TableRow> rows)
    {
        foreach (var row in rows)
        {
            if (
                columns.Find(column => column.Kind == FieldKind.Date) is not { } dates
                || !columns.Exists(column => column.Kind == FieldKind.Number)
            )
            {
                return;
            }

            var hasValue = columns.Exists(column => column.Kind == FieldKind.Number && IsNumber(row[column.Position]));
            if ((hasValue || LooksLikeDate(row[dates.Position])) && !IsTotal(row))
            {
                throw new UnreadableFileException(FileFault.NotADate, row.Number, row[dates.Position].Text, sheet);
            }
        }
    }

    /// <returns>Whether the rows made a table.</returns>
    private bool EndTable()
    {
        var before = tables.Count;
        if (rowNumbers.Count > 0)
        {
            var heading = above.FindLastIndex(IsHeading);
            RefuseBrokenDates(
                above
                    .Skip(heading + 1)
                    .Where(row => heading >= 0 || row.Cells.Any(cell => cell.Text.Any(char.IsDigit) && !IsNumber(cell)))
            );
            var firstLine = heading > 0 && AreOneHeading(above[heading - 1], above[heading]) ? heading - 1 : heading;
            NameColumns(
                heading < 0
                    ? []
                    : [.. above[firstLine..(heading + 1)], .. above.Skip(heading + 1).Take(1).Where(IsUnits)]
            );
            var parts = SideBySide();
            foreach (var part in parts)
            {
                var notes = above
                    .Take(heading < 0 ? above.Count : firstLine)
                    .TakeLast(MaxNotes)
                    .Select(row =>
                        string.Join(
                                ' ',
                                (
                                    parts.Count == 1
                                        ? row.Cells.Take(MaxColumns)
                                        : part.Select(column => row[column.Position])
                                ).Select(cell => cell.Text)
                            )
                            .Trim()
                    );
                tables.Add(
                    HourNumbers.AsTimes(
                        new DatedTable(
                            part,
                            rowNumbers,
                            [.. notes.Where(note => note.Length is > 0 and < 1000).Select(Column.Fold)],
                            sheet
                        ).WithTimesAsRows()
                    )
                );
            }

            if (parts.Count == 0 && nearMiss?.Cause != FileFault.NotANumber)
            {
                nearMiss = columns
                    .SkipWhile(column => column.Kind != FieldKind.Date)
                    .FirstOrDefault(column => column[0].Kind == FieldKind.Text)
                    is { } text
                    ? new(FileFault.NotANumber, rowNumbers[0], text.TextAt(0), sheet)
                    : new(FileFault.NoValues);
            }
        }

        (columns, rowNumbers) = ([], []);
        return tables.Count > before;
    }

    private void NameColumns(List<TableRow> lines)
    {
        for (
            var position = columns.Count;
            position < MaxColumns && lines.Exists(line => position < line.Cells.Length);
            position++
        )
        {
            columns.Add(new(position));
        }

        columns.ForEach(column =>
            column.SetHeading(string.Join(' ', lines.Select(line => line[column.Position].Text)).Trim())
        );
    }

    /// <summary>A further table starts where dates follow numbers, if numbers follow them in turn.</summary>
    private List<List<Column>> SideBySide()
    {
        List<List<Column>> parts =
        [
            [],
        ];
        var kinds = columns.ConvertAll(column => column.Kind);
        var (hasDates, hasNumbers) = (false, false);
        foreach (var column in columns)
        {
            var kind = kinds[column.Position];
            if (kind == FieldKind.Date && hasNumbers && kinds.LastIndexOf(FieldKind.Number) > column.Position)
            {
                parts.Add([]);
                hasNumbers = false;
            }

            hasDates |= kind == FieldKind.Date;
            hasNumbers |= hasDates && kind == FieldKind.Number;
            parts[^1].Add(column);
        }

        return hasDates && kinds.Contains(FieldKind.Number) ? parts : [];
    }
}
