using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters;

/// <summary>How a file was read.</summary>
/// <param name="Minutes">The commonest length of an interval.</param>
internal sealed record MeterReading(string Column, EnergyUnit Unit, ValueKind Values, int Minutes)
{
    private const int MinutesPerDay = 24 * 60;

    // The bounds allow for clock changes.
    public Resolution Resolution =>
        Minutes switch
        {
            15 => Resolution.QuarterHour,
            60 => Resolution.Hour,
            < 60 => Resolution.Minutes,
            >= MinutesPerDay - 60 and <= MinutesPerDay + 60 => Resolution.Day,
            >= (7 * MinutesPerDay) - 60 and <= (7 * MinutesPerDay) + 60 => Resolution.Week,
            >= (28 * MinutesPerDay) - 60 and <= (31 * MinutesPerDay) + 60 => Resolution.Month,
            _ => Resolution.Other,
        };
}

internal enum Resolution
{
    Minutes,
    QuarterHour,
    Hour,
    Day,
    Week,
    Month,
    Other,
}

/// <summary>What became of one column of numbers.</summary>
internal sealed record ColumnFate(string Name, Fate Fate);

internal enum Fate
{
    Counted,

    /// <summary>Counted only for the time in which the chosen column has no value.</summary>
    FillsGaps,
    FeedIn,
    Consumption,

    /// <summary>What an energy community leaves for the supplier to bill.</summary>
    SuppliersPart,
    CommunitysPart,
    WithinHome,
    Register,
    Readings,

    /// <summary>Another meter, or the same energy in another form.</summary>
    OtherSeries,
    NoEnergy,
    OnlyZeros,

    /// <summary>In a block whose rows are no intervals, such as a summary.</summary>
    NoTimeLine,
}
