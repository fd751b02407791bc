using TariffCompare.Files.Series;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Columns;

/// <summary>Says what each column means, by its heading, its neighbours and the titles above it.</summary>
internal static class ColumnWords
{
    private const int LongestUnit = 6;

    private static readonly Term[] NoEnergy =
    [
        Vocabulary.Identifier,
        Vocabulary.Money,
        Vocabulary.OtherQuantity,
        Vocabulary.Statistic,
    ];

    public static ColumnMeaning MeaningOf(DatedTable table, Column values, int firstRow, List<string> labels)
    {
        var labelWords = string.Join(" ; ", labels.Select(Folded.Of));
        var words = labels.Count == 0 ? values.Meaning : $"{values.Meaning} ; {labelWords}";
        var (flow, isUnclear) = Directions.Of(table, values, labelWords);
        var unitWords = UnitWords(table, values, firstRow).ToList();
        var unit = unitWords.Select(EnergyUnit.In).FirstOrDefault(named => named is not null)
            ?? UnitInTitles(table, values);
        return new ColumnMeaning
        {
            Words = words,
            Flow = flow,
            IsDirectionUnclear = isUnclear,
            Portion = PortionIn(words),
            Measure = MeasureIn(words, unit),
            Unit = unit,
            IsEnergy = IsEnergy(values) && !labels.Exists(label => Vocabulary.Money.IsIn(Folded.Of(label))),
            IsStandardVolume =
                unit == EnergyUnit.CubicMetres && unitWords.Concat(table.Notes).Any(Vocabulary.StandardVolume.IsIn),
        };
    }

    /// <summary>
    /// Beside a community's figures and a whole consumption, what comes from the grid is only the supplier's part.
    /// </summary>
    public static List<Channel> AmongNeighbours(List<Channel> channels)
    {
        var meanings = channels.Select(channel => channel.Meaning).Where(meaning => meaning.IsEnergy).ToList();
        var hasCommunity = meanings.Exists(meaning =>
            meaning.Portion == Portion.Community || meaning.Words.Contains("g.01", StringComparison.Ordinal)
        );
        var hasWhole = meanings.Exists(meaning =>
            meaning is { Portion: Portion.Whole, Flow: Flow.Consumption } && !IsGridsPart(meaning)
        );
        if (!hasCommunity || !hasWhole)
        {
            return channels;
        }

        return channels.ConvertAll(channel =>
            IsGridsPart(channel.Meaning)
                ? channel with
                {
                    Meaning = channel.Meaning with { Portion = Portion.Residual },
                }
                : channel
        );
    }

    public static bool IsEnergy(Column column) =>
        ShowsReadings(column) || (!NoEnergy.Any(column.Says) && !IsStatus(column) && !IsCounterOrId(column));

    public static bool IsStatus(Column column) =>
        column.Says(Vocabulary.Status)
        && (column.Kind != FieldKind.Number || Directions.In(column.Meaning) == Flow.Unnamed);

    /// <summary>A column whose cells are all units; null if there is none.</summary>
    public static Column? UnitColumn(DatedTable table, Column values) =>
        Nearest(table, values, column => column.Kind == FieldKind.Text && column.Texts.All(IsAUnit));

    /// <summary>The first such column to the right of the values, or else the last to their left.</summary>
    public static Column? Nearest(DatedTable table, Column values, Func<Column, bool> isWanted) =>
        table.Columns.FirstOrDefault(column => column.Position > values.Position && isWanted(column))
        ?? table.Columns.LastOrDefault(column => column.Position < values.Position && isWanted(column));

    private static bool IsGridsPart(ColumnMeaning meaning)
    {
        var namesTheGrid = meaning.Flow == Flow.FromGrid || meaning.Says(Vocabulary.GridCode);
        return meaning is { Portion: Portion.Whole, IsOutward: false }
            && namesTheGrid
            && !meaning.Says(Vocabulary.Total);
    }

    private static bool IsAUnit(string text) =>
        text.Length <= LongestUnit && EnergyUnit.In(Folded.Of(text)) is not null;

    private static bool IsCounterOrId(Column column)
    {
        var isNamed = Directions.In(column.Meaning) != Flow.Unnamed || EnergyUnit.In(column.Meaning) is not null;
        if (isNamed || column.Fields.Count <= 2)
        {
            return false;
        }

        var countsRows = column
            .Fields.Index()
            .All(cell => cell.Item.IsWholeNumber && cell.Item.Value == cell.Index + 1);
        return countsRows
            || column.Fields.All(field =>
                field is { IsWholeNumber: true, Value: > 99_999 } && field.Value == column[0].Value
            );
    }

    /// <summary>Where a unit may stand, the nearest to the numbers first.</summary>
    private static IEnumerable<string> UnitWords(DatedTable table, Column values, int firstRow)
    {
        var units = UnitColumn(table, values);
        var afterNumbers = values.Texts.Where(IsAUnit).Select(Folded.Of);
        var beside = units is null ? [] : units.Texts.Prepend(units.TextAt(firstRow)).Select(Folded.Of);
        return afterNumbers.Append(values.Meaning).Concat(beside);
    }

    private static EnergyUnit? UnitInTitles(DatedTable table, Column values)
    {
        var titles = table
            .Notes.Reverse()
            .Where(note => !Vocabulary.CustomerLine.IsIn(note) && !NoEnergy.Any(term => term.IsIn(note)));
        var units = titles.Select(EnergyUnit.InTitle).OfType<EnergyUnit>();
        return units.FirstOrDefault(unit => unit.Quantity == Quantity.Power || !values.Says(Vocabulary.Power));
    }

    // Under "Zähler" stands a meter's number, unless it is another in every row.
    private static bool ShowsReadings(Column column) =>
        column.Says(Vocabulary.Meter) && column.Fields.Distinct().Count() > Math.Max(3, column.Fields.Count / 2);

    private static Portion PortionIn(string words)
    {
        if (Vocabulary.Residual.IsIn(words))
        {
            return Portion.Residual;
        }

        // "Gesamtverbrauch inkl. Gemeinschaft" is the whole, but "Gesamte gemeinschaftliche Erzeugung" is not.
        var isWholeUse =
            Vocabulary.Total.IsIn(words) && Vocabulary.Consumption.PlaceIn(words) < Vocabulary.Community.PlaceIn(words);
        if (Vocabulary.Community.IsIn(words) && !isWholeUse)
        {
            return Portion.Community;
        }

        if (Vocabulary.WithinHome.IsIn(words))
        {
            return Portion.WithinHome;
        }

        return Vocabulary.Register.IsIn(words) ? Portion.Register : Portion.Whole;
    }

    private static Measure MeasureIn(string words, EnergyUnit? unit)
    {
        if (Vocabulary.Reading.IsIn(words))
        {
            return Measure.Reading;
        }

        var isPower = unit is null ? Vocabulary.Power.IsIn(words) : unit.Quantity == Quantity.Power;
        return isPower ? Measure.Power : Measure.Use;
    }
}
