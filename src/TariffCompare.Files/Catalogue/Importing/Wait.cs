namespace TariffCompare.Files.Catalogue.Importing;

internal enum WaitReason
{
    NearMatch,

    /// <summary>Another row of the same day stands for the same offer.</summary>
    SameOfferTwice,

    /// <summary>A new offer from a source without areas may be regional, basic supply, or for heat pumps.</summary>
    AreasUnknown,
    WouldBeCheapest,
    PriceTooLow,
    PriceTooHigh,
    MarkupIsAPrice,
    FeeIsMonthly,
    FeeTooHigh,
    BonusTooHigh,

    /// <summary>An outside source gives the offer another kind than is stored.</summary>
    OtherKind,

    /// <summary>A floater's seen price cannot be held against its formula, or contradicts a stated one.</summary>
    FormulaUnconfirmed,

    /// <summary>The row's prices are not those of the product sheet that it stands for.</summary>
    SheetDiffers,
    FutureDate,
    Incomplete,
    ValueImpossible,
    UnknownArea,
    UnknownSeries,
}

/// <summary>Why a row is not saved.</summary>
/// <param name="Detail">The column, name or figure that the reason speaks of.</param>
internal sealed record Wait(WaitReason Reason, string? Detail = null)
{
    /// <summary>False where the row cannot be saved as it is, whoever says yes.</summary>
    public bool IsOnlyADoubt =>
        Reason
            is not (
                WaitReason.FormulaUnconfirmed
                or WaitReason.SheetDiffers
                or WaitReason.FutureDate
                or WaitReason.Incomplete
                or WaitReason.ValueImpossible
                or WaitReason.UnknownArea
                or WaitReason.UnknownSeries
            );
}
