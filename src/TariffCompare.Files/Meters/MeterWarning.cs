namespace TariffCompare.Files.Meters;

internal enum MeterDoubt
{
    /// <summary>Counts hours, rounded up.</summary>
    Gaps,
    EstimatedValues,
    Spikes,
    UnreadableValues,
    NegativeValues,
    AllNegative,
    RepeatedRows,
    Contradiction,
    EnergyCommunity,
    OnlyCommunityPart,
    FeedInLeftOut,
    LooksLikeFeedIn,
    DirectionUnclear,
    OtherSeriesLeftOut,
    RegistersAdded,
    UnitAssumed,
    PowerAssumed,
    ReadingsAssumed,
    ReadingsFall,
    StartAssumed,
    EndAssumed,
    NoClockChange,
    ThousandsAssumed,
    DecimalsAssumed,
    SpreadOverMonths,
    AllZero,
    VeryHigh,
    VeryLow,
    FilledFromOtherColumn,
    RestOfLongerInterval,
    ColumnEmpty,
    ColumnsCutOff,
    TableLeftOut,
    WattHoursAssumed,
    KilowattHoursAssumed,
    UseAssumed,
    MayBeReadings,
    ReadingPassedOver,
    ReadingsDisagree,
    FirstUseLeftOut,
    IncludesOwnPower,
}

/// <summary>Something to know before trusting the figures. A file has one of each kind at most.</summary>
/// <param name="Count">How many values it concerns.</param>
/// <param name="Row">The first of them.</param>
/// <param name="Day">The first day it concerns.</param>
/// <param name="Text">The cell or the columns in question.</param>
/// <param name="Kwh">The energy in question.</param>
internal sealed record MeterWarning(
    MeterDoubt Kind,
    int Count = 0,
    int? Row = null,
    LocalDate? Day = null,
    string? Text = null,
    decimal? Kwh = null
);
