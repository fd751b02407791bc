using TariffCompare.Files.Series;

namespace TariffCompare.Files.Meters.Columns;

/// <summary>
/// One series of a file: a column of numbers, or those of its rows that share a meter or an OBIS code.
/// </summary>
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

    /// <summary>
    /// Whether its values run one way by uneven steps, as a counter's do and a running number's do not.
    /// </summary>
    public bool RunsLikeACounter()
    {
        const int LeastSteps = 3;
        var numbers = Rows.Where(HasNumberIn).Select(row => Values[row].Number);
        var steps = numbers.Zip(numbers.Skip(1), (one, next) => next - one).Where(step => step != 0);
        var runsOneWay = steps.All(step => step > 0) || steps.All(step => step < 0);
        return runsOneWay && steps.Distinct().Skip(LeastSteps - 1).Any();
    }

    /// <summary>
    /// Whether the two have their values in different rows of one table, so that one goes on where the other ends.
    /// </summary>
    public bool TakesTurnsWith(Channel other) =>
        Rows == other.Rows && !Rows.Exists(row => HasEnergyIn(row) && other.HasEnergyIn(row));

    private bool HasNumberIn(int row) => Values[row].Kind == FieldKind.Number;

    private bool HasEnergyIn(int row) => Values[row] is { Kind: FieldKind.Number, Value: not 0 };
}
