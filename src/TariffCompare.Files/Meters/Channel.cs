using TariffCompare.Files.Series;

namespace TariffCompare.Files.Meters;

/// <summary>One series of a file: a column of numbers, or those of its rows that share a meter or an OBIS code.</summary>
internal sealed class Channel
{
    private const int MaxKeys = 64;

    private Channel(DatedTable table, TimeAxis axis, Column values, List<int> rows, List<Column> keys)
    {
        (Table, Axis, Values, Rows) = (table, axis, values, rows);
        var cells = keys.Where(key => !key.Meaning.Contains("gemeinschaft", StringComparison.Ordinal))
            .Select(key => key.TextAt(rows[0]))
            .Where(text => text.Length > 0)
            .ToList();
        Name = string.Join(' ', cells.Prepend(values.Name));
        Meaning = string.Join(" ; ", cells.Select(Column.Fold).Prepend(values.Meaning));
        Portion = Label.PortionOf(Meaning);
        UnitColumn = NearestOf(column =>
            column.Kind == FieldKind.Text
            && column.Texts.All(text => text.Length < 7 && Label.UnitIn(Column.Fold(text)) is not null)
        );
        Unit = values
            .Texts.Take(MaxKeys)
            .Where(text => text.Length < 5)
            .Append(values.Meaning)
            .Append(UnitColumn?.TextAt(rows[0]) ?? "")
            .Concat(UnitColumn?.Texts ?? [])
            .Concat(Label.Power().IsMatch(values.Meaning) ? [] : table.Notes.Reverse().Where(Label.NamesUnit))
            .Select(text => Label.UnitIn(Column.Fold(text)))
            .FirstOrDefault(unit => unit is not null);
        Measure =
            Label.Reading().IsMatch(Meaning) ? Measure.Reading
            : IsVolume ? Measure.Energy
            : Unit?.Measure ?? (Label.Power().IsMatch(Meaning) ? Measure.Power : Measure.Energy);
        HasEnergy = rows.Exists(row => values[row] is { Kind: FieldKind.Number, Value: not 0 });

        // A portal may keep the heading "Verbrauch" and name the direction above the table, unless a column beside it is the feed-in.
        var notes = table.Notes.Where(note => note.Contains("richtung", StringComparison.Ordinal)).ToList()
            is [_, ..] stated
            ? stated
            : [.. table.Notes.Where(note => !Label.Customer().IsMatch(note)), Column.Fold(table.Sheet ?? "")];
        var notesFeedIn =
            notes.Exists(Label.FeedIn().IsMatch)
            && !table.Columns.Any(column => Label.FeedIn().IsMatch(column.Meaning));
        var notesBoth = notesFeedIn && notes.Exists(Label.Consumption().IsMatch);
        IsNamedConsumption = Label.Consumption().IsMatch(Meaning);
        IsFeedIn = NamesFeedIn(Meaning, table) || (notesFeedIn && !notesBoth);
        IsBoughtBesideSolar =
            !IsFeedIn
            && Label.FromGrid().IsMatch(Meaning)
            && table.Columns.Any(column => NamesFeedIn(column.Meaning, table))
            && !table.Columns.Any(column =>
                Label.PortionOf(column.Meaning) >= Portion.Residual
                && !column.Meaning.Contains("eigenverbrauch", StringComparison.Ordinal)
            );
        IsSumOfOthers =
            Label.Total().IsMatch(values.Meaning)
            && table
                .ColumnsOf(FieldKind.Number)
                .FindAll(column => column != values && !Label.NoEnergy().IsMatch(column.Meaning))
                is { Count: > 1 } parts
            && rows.TrueForAll(row =>
                Math.Abs(parts.Sum(part => NumberIn(part[row])) - NumberIn(values[row])) <= 0.01m * parts.Count
            );
        IsDirectionUnclear =
            notesBoth || (!IsFeedIn && !IsNamedConsumption && Label.EitherDirection().IsMatch(Meaning));
    }

    public DatedTable Table { get; }

    public TimeAxis Axis { get; }

    public Column Values { get; }

    public List<int> Rows { get; }

    public string Name { get; }

    public string Meaning { get; }

    public Portion Portion { get; }

    /// <summary>Null if the file names none.</summary>
    public Unit? Unit { get; }

    public Column? UnitColumn { get; }

    /// <summary>Cubic metres add up as energy does, so they count as that or as readings.</summary>
    public Measure Measure { get; }

    public bool IsVolume => Unit?.Measure == Measure.Volume;

    public bool IsStandardVolume =>
        IsVolume
        && Values
            .Texts.Take(MaxKeys)
            .Concat(UnitColumn?.Texts ?? [])
            .Select(Column.Fold)
            .Concat(Table.Notes)
            .Append(Meaning)
            .Any(Label.StandardVolume().IsMatch);

    /// <summary>Whether any value is not zero.</summary>
    public bool HasEnergy { get; }

    public bool IsFeedIn { get; }

    public bool IsNamedConsumption { get; }

    /// <summary>Whether it is what a home that feeds in draws from the grid. Its "consumption" may include what its panels cover.</summary>
    public bool IsBoughtBesideSolar { get; }

    /// <summary>Whether it is the total of the columns beside it, such as the three phases.</summary>
    public bool IsSumOfOthers { get; }

    public bool IsDirectionUnclear { get; }

    /// <summary>Whether nothing says that the numbers are energy at all.</summary>
    public bool IsUnnamed =>
        !IsNamedConsumption
        && !IsFeedIn
        && Unit is null
        && Measure == Measure.Energy
        && !Label.Amount().IsMatch(Meaning);

    /// <summary>The lower, the more surely it is the energy that was asked for.</summary>
    public (bool, bool, bool, Portion, Measure, bool, bool, bool) Rank =>
        (
            IsVolume,
            IsStandardVolume,
            IsUnnamed,
            Portion,
            Measure,
            !IsNamedConsumption && !IsFeedIn,
            !IsBoughtBesideSolar,
            !IsSumOfOthers
        );

    public static List<Channel> In(DatedTable table)
    {
        var columns = table
            .ColumnsOf(FieldKind.Number)
            .FindAll(column =>
                !Label.NoEnergy().IsMatch(column.Meaning) && !IsStatus(column) && !IsCounterOrId(column)
            );
        if (columns.Count == 0)
        {
            return [];
        }

        var axis = new TimeAxis(table);
        var keys = table.Columns.Where(column => !columns.Contains(column) && IsKey(column)).ToList();
        var groups = Groups(table, axis, keys, columns[0]);
        return
        [
            .. columns.SelectMany(column =>
                groups
                    .Where(rows => rows.Exists(row => column[row].Kind == FieldKind.Number))
                    .Select(rows => new Channel(table, axis, column, rows, keys))
            ),
        ];
    }

    public static bool IsStatus(Column column) =>
        Label.Status().IsMatch(column.Meaning)
        && (column.Kind != FieldKind.Number || !Label.Consumption().IsMatch(column.Meaning));

    /// <summary>The first such column to the right of the values, or else the last to their left.</summary>
    public Column? NearestOf(Func<Column, bool> isWanted) =>
        Table.Columns.FirstOrDefault(column => column.Position > Values.Position && isWanted(column))
        ?? Table.Columns.LastOrDefault(column => column.Position < Values.Position && isWanted(column));

    // "Export" alone may be the name of the download, but not beside "import".
    private static bool NamesFeedIn(string meaning, DatedTable table) =>
        Label.FeedIn().IsMatch(meaning)
        || (
            meaning.Contains("export", StringComparison.Ordinal)
            && !Label.Consumption().IsMatch(meaning)
            && table.Columns.Any(column => column.Meaning.Contains("import", StringComparison.Ordinal))
        );

    private static decimal NumberIn(Field field) => field.Kind == FieldKind.Number ? field.Number : 0;

    private static bool IsKey(Column column) =>
        !IsStatus(column)
        && (
            column.Kind == FieldKind.Text
                ? Label.Key().IsMatch(column.Meaning)
                    || column
                        .Texts.Take(MaxKeys)
                        .Select(Column.Fold)
                        .Any(text => Label.FeedIn().IsMatch(text) || Label.Consumption().IsMatch(text))
                : column.Kind == FieldKind.Number && Label.Key().IsMatch(column.Meaning)
        );

    private static bool IsCounterOrId(Column column) =>
        column.Fields.Count > 2
        && !Label.Consumption().IsMatch(column.Meaning)
        && Label.UnitIn(column.Meaning) is null
        && (
            column.Fields.Index().All(cell => cell.Item.Second == 0 && cell.Item.Value == cell.Index + 1)
            || column.Fields.All(field => field is { Second: 0, Value: > 99_999 } && field.Value == column[0].Value)
        );

    /// <summary>Rows are several series if their times repeat or their directions differ. A tariff that changes at night makes none.</summary>
    private static List<List<int>> Groups(DatedTable table, TimeAxis axis, List<Column> keys, Column values)
    {
        var rows = Enumerable.Range(0, table.RowCount).ToList();
        var varying = keys.FindAll(key =>
            key.Fields.Any(field => field.Kind != FieldKind.Empty && field != key[0])
            || key.CountOf(key.Kind) < rows.Count
        );
        if (
            varying.Count == 0
            || !(
                varying.Exists(key =>
                    key.Texts.Take(MaxKeys).Any(text => Label.FeedIn().IsMatch(Column.Fold(text)))
                    && key.Texts.Skip(1).Any()
                )
                || rows.DistinctBy(row => axis.At(row, values)).Count() < rows.Count * 0.9
            )
        )
        {
            return [rows];
        }

        var groups = rows.GroupBy(row => string.Join('\n', varying.Select(key => key.TextAt(row))))
            .Select(group => group.ToList())
            .ToList();
        return groups.Count > MaxKeys ? [rows] : groups;
    }
}
