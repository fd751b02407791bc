using TariffCompare.Files.Series;

namespace TariffCompare.Files.Meters.Columns;

/// <summary>One series of a file: a column of numbers, or those of its rows that share a meter or an OBIS code.</summary>
/// <param name="Rows">Places in the table, from 0.</param>
/// <param name="Name">The same in every table that continues the series.</param>
internal sealed record Channel(
    DatedTable Table,
    TimeAxis Axis,
    Column Values,
    List<int> Rows,
    string Name,
    ColumnMeaning Meaning
)
{
    /// <summary>For a <see cref="Measure.ReadingPair"/>, the readings at the rows' starts.</summary>
    public Column? Opening { get; init; }

    /// <summary>Whether any value is not zero.</summary>
    public bool HasEnergy { get; } = Rows.Exists(row => Values[row] is { Kind: FieldKind.Number, Value: not 0 });

    /// <summary>False for a line above a table, or a summary whose rows all have one date.</summary>
    public bool RunsThroughTime { get; } = Rows.Exists(row => !Axis.IsSameMoment(row, Rows[0]));
}
