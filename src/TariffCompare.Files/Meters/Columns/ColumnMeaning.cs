using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Columns;

/// <summary>Which way a series' energy flows. Within each direction, the most telling comes first.</summary>
internal enum Flow
{
    FromGrid,
    Consumption,
    Unnamed,
    FeedIn,
    Generation,
}

/// <summary>What a series covers, most useful first.</summary>
internal enum Portion
{
    Whole,

    /// <summary>The day or night register, which add up to the whole.</summary>
    Register,

    /// <summary>What an energy community leaves for the supplier.</summary>
    Residual,
    Community,

    /// <summary>Between panels, battery and home.</summary>
    WithinHome,
}

/// <summary>What the numbers are, most useful first. Cubic metres add up as energy does.</summary>
internal enum Measure
{
    Use,
    Power,

    /// <summary>Each row has the reading at its start and at its end.</summary>
    ReadingPair,
    Reading,
}

/// <summary>What a file's words say about one series. Its values may still say otherwise.</summary>
internal sealed record ColumnMeaning
{
    /// <summary>The heading, and the cells that say whose rows these are.</summary>
    public required string Words { get; init; }

    public required Flow Flow { get; init; }

    public required Portion Portion { get; init; }

    public required Measure Measure { get; init; }

    /// <summary>Null if the file names none.</summary>
    public required EnergyUnit? Unit { get; init; }

    /// <summary>False for prices, temperatures, ids and the like.</summary>
    public required bool IsEnergy { get; init; }

    public bool IsDirectionUnclear { get; init; }

    public bool IsStandardVolume { get; init; }

    public bool IsOutward => Flow >= Flow.FeedIn;

    public bool IsVolume => Unit == EnergyUnit.CubicMetres;

    /// <summary>Whether nothing says that the numbers are energy at all.</summary>
    public bool IsUnnamed => Flow == Flow.Unnamed && Unit is null && Measure == Measure.Use && !Says(Vocabulary.Amount);

    public bool Says(Term term) => term.IsIn(Words);
}
