using System.Text.RegularExpressions;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Series;

/// <summary>Finds the dated tables among a file's rows: under titles, below and beside each other, on any sheet.</summary>
internal sealed partial class TableFinder
{
    private const int MaxColumns = 256;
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
    private string[] headings = [];
    private bool[] holdsDates = [];
    private (int Year, int Month) yearAndMonth = (-1, -1);

    // For months without a year of their own: the one year that the titles name, and the last month read under it.
    private (string Year, long LastMonth)? titled;
    private string? sheet;
    private long cellCount;
    private FileProblem? nearMiss;

    public static List<DatedTable> Find(IEnumerable<TableRow> rows)
    {
        var finder = new TableFinder();
        foreach (var row in rows)
        {
            finder.Add(row);
        }

        finder.EndSheet();
        return finder.tables.Count > 0 ? finder.tables : throw new UnreadableFileException(finder.nearMiss ?? new(FileFault.NoDates));
    }

    private static bool IsNumber(Cell cell) => NumberField.Read(cell, out _) is not null;

    private static bool IsHeading(TableRow row) =>
        row.Cells.Count(cell => cell.Text.Length > 0) > 1 && !row.Cells.Any(IsNumber) && !IsUnits(row) && !DateLike().IsMatch(row.Cells.First(cell => cell.Text.Length > 0).Text);

    private static bool IsUnits(TableRow row) => row.Cells.All(cell => UnitOnly().IsMatch(cell.Text));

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
            headings = [.. row.Cells.Take(MaxColumns).Select(cell => cell.Text.Length > 60 ? "" : Column.Fold(cell.Text))];
            holdsDates = [.. headings.Select(heading => DateHeading().IsMatch(heading))];
            yearAndMonth = (Array.FindIndex(headings, heading => heading is "jahr" or "year"), Array.FindIndex(headings, heading => heading is "monat" or "month"));
            titled = loose.SelectMany(line => line.Cells).SelectMany(cell => LoneYear().Matches(cell.Text), (_, year) => year.Value).Distinct().ToList() is [var only] ? (only, 0) : null;
        }
    }

    /// <returns>Whether it is a row of a table. "Beginn;27.03.2024" is not.</returns>
    private bool ReadFields(TableRow row, int width)
    {
        var (hasDate, hasNumber, hasKnownDate) = (false, false, false);
        for (var column = 0; column < width; column++)
        {
            var cell = row.Cells[column];
            var isUnderDateHeading = column < holdsDates.Length && holdsDates[column];
            texts[column] = null;
            fields[column] = cell.Text is "" or "-" or "–" or "—" or "--" ? default
                : NumberField.Read(cell, out texts[column]) is { } number ? (isUnderDateHeading ? AsDate(cell, number) : null) ?? MonthWithPoint(cell, column) ?? number
                : DateField.Read(cell.Text) ?? new(FieldKind.Text);
            if (column == yearAndMonth.Month && fields[column].Kind != FieldKind.Date && yearAndMonth.Year >= 0)
            {
                fields[column] = DateField.Read($"{cell.Text}/{row[yearAndMonth.Year].Text}") ?? fields[column];
            }
            else if (column == yearAndMonth.Month && fields[column].Kind == FieldKind.Text && titled is var (year, lastMonth) && DateField.Read($"{cell.Text} {year}") is { } month)
            {
                // Months that start over belong to another year, and so stay unreadable.
                (fields[column], titled) = month.Value > lastMonth ? (month, (year, month.Value)) : (fields[column], titled);
            }

            texts[column] = fields[column].Kind == FieldKind.Text ? cell.Text : texts[column];
            hasNumber |= fields[column].Kind == FieldKind.Number;
            if (fields[column].Kind == FieldKind.Date)
            {
                hasDate = true;
                hasKnownDate |= (column == 0 && row.Cells.Length > 1) || isUnderDateHeading || (column < columns.Count && columns[column].CountOf(FieldKind.Date) > 0);
            }
        }

        return hasDate && (hasNumber || hasKnownDate);
    }

    private static Field? AsDate(Cell cell, Field number) => DateField.FromNumber(number.Number) ?? (cell.IsNumber ? null : DateField.Read(cell.Text));

    // 01.2026 is a month where it leads a row, and a price anywhere else.
    private static Field? MonthWithPoint(Cell cell, int column) =>
        column == 0 && !cell.IsNumber && cell.Text is [_, '.', '2', '0', _, _] or [_, _, '.', '2', '0', _, _] && TypedDate.ReadMonth(cell.Text) is not null ? DateField.Read(cell.Text) : null;

    private void StartTable()
    {
        // What follows the last row of a table belongs to it only as far as it looks like its rows.
        RefuseBrokenDates(loose.TakeWhile(row => !IsHeading(row)).Where(row => row.Cells.Any(cell => DateLike().IsMatch(cell.Text) && !IsNumber(cell))));
        var kept = EndTable() ? [] : above;
        (above, loose) = ([.. kept, .. loose], []);
        above.RemoveRange(0, Math.Max(0, above.Count - MaxLooseRows));
    }

    private void EndSheet()
    {
        RefuseBrokenDates(loose.TakeWhile(row => !IsHeading(row)));
        if (rowNumbers.Count == 0 && loose.Find(row => row.Cells.Length > 1 && DateLike().IsMatch(row[0].Text)) is { Cells: not null } broken)
        {
            nearMiss ??= new(FileFault.NotADate, broken.Number, broken[0].Text, sheet);
        }

        EndTable();
        (above, loose, headings, holdsDates, yearAndMonth) = ([], [], [], [], (-1, -1));
    }

    /// <summary>A row with a value and no readable date must not be dropped in silence. Totals may be.</summary>
    private void RefuseBrokenDates(IEnumerable<TableRow> rows)
    {
        foreach (var row in rows)
        {
            if (columns.Find(column => column.Kind == FieldKind.Date) is not { } dates || !columns.Exists(column => column.Kind == FieldKind.Number))
            {
                return;
            }

            var hasValue = columns.Exists(column => column.Kind == FieldKind.Number && IsNumber(row[column.Position]));
            if ((hasValue || DateLike().IsMatch(row[dates.Position].Text)) && !row.Cells.Any(cell => Total().IsMatch(cell.Text)))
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
            RefuseBrokenDates(above.Skip(heading + 1).Where(row => heading >= 0 || row.Cells.Any(cell => cell.Text.Any(char.IsDigit) && !IsNumber(cell))));
            var firstLine = heading > 0 && Continues(above[heading - 1], above[heading]) ? heading - 1 : heading;
            NameColumns(heading < 0 ? [] : [.. above[firstLine..(heading + 1)], .. above.Skip(heading + 1).Take(1).Where(IsUnits)]);
            var parts = SideBySide();
            foreach (var part in parts)
            {
                var notes = above.Take(heading < 0 ? above.Count : firstLine).TakeLast(MaxNotes)
                    .Select(row => string.Join(' ', (parts.Count == 1 ? row.Cells.Take(MaxColumns) : part.Select(column => row[column.Position])).Select(cell => cell.Text)).Trim());
                tables.Add(new DatedTable(part, rowNumbers, [.. notes.Where(note => note.Length is > 0 and < 1000).Select(Column.Fold)], sheet).WithTimesAsRows());
            }

            if (parts.Count == 0 && nearMiss?.Cause != FileFault.NotANumber)
            {
                nearMiss = columns.SkipWhile(column => column.Kind != FieldKind.Date).FirstOrDefault(column => column[0].Kind == FieldKind.Text) is { } text
                    ? new(FileFault.NotANumber, rowNumbers[0], text.TextAt(0), sheet)
                    : new(FileFault.NoValues);
            }
        }

        (columns, rowNumbers) = ([], []);
        return tables.Count > before;
    }

    /// <summary>A heading has two lines if the upper tells apart columns that the lower names alike, or if only the upper names the date.</summary>
    private static bool Continues(TableRow upper, TableRow lower)
    {
        static bool NamesDate(TableRow row) => row.Cells.Any(cell => cell.Text.Length < 60 && DateHeading().IsMatch(Column.Fold(cell.Text)));
        var alike = Enumerable.Range(0, Math.Min(lower.Cells.Length, MaxColumns)).Where(column => lower[column].Text.Length > 0).GroupBy(column => lower[column].Text, column => upper[column].Text);
        return upper.Number + 1 == lower.Number && IsHeading(upper) && !upper.Cells.Any(cell => DateLike().IsMatch(cell.Text))
            && (alike.Any(names => names.Distinct().Count(name => name.Length > 0) > 1) || (NamesDate(upper) && !NamesDate(lower)));
    }

    private void NameColumns(List<TableRow> lines)
    {
        for (var position = columns.Count; position < MaxColumns && lines.Exists(line => position < line.Cells.Length); position++)
        {
            columns.Add(new(position));
        }

        columns.ForEach(column => column.SetHeading(string.Join(' ', lines.Select(line => line[column.Position].Text)).Trim()));
    }

    /// <summary>A further table starts where dates follow numbers, if numbers follow them in turn.</summary>
    private List<List<Column>> SideBySide()
    {
        List<List<Column>> parts = [[]];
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

    [GeneratedRegex(@"^(\w*(datum|zeitpunkt|zeitstempel|zeitraum)|(liefer)?(monat|tag)|zeit|beginn|start|ende?|von|bis|from|to|date|time|timestamp|month|day|period|unix)\b")]
    private static partial Regex DateHeading();

    [GeneratedRegex(@"(?<![-./\w])20[0-9]{2}(?![-./\w])")]
    private static partial Regex LoneYear();

    [GeneratedRegex(@"^[0-9]{1,4}[-./][0-9]{1,4}([-./]|$|\s)")]
    private static partial Regex DateLike();

    [GeneratedRegex(@"^(\w*(summe|mittel|mittelwert|durchschnitt)\b|gesamt|insgesamt|total|sum\b|average|mean\b|min(imum)?\b|max(imum)?\b|anzahl|count\b|[ø∅⌀Σ])", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex(@"^[\[(]?(in )?(|[kM]?Wh?|N?m[³3]|(€|EUR|ct)/[kM]Wh|Punkte|%)[\])]?$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitOnly();
}
