namespace TariffCompare.Store.Database;

internal enum Refusal
{
    NotAllowed,
    OverlappingDates,
    EndsBeforeStart,
    GapBetweenTiers,
    ZonesOutOfOrder,
    LastRowOfCharge,
    SamePackageTwice,
    OutsideSheetLimits,
    NotAFloater,
    UnknownSeries,
    SeriesIsBuiltIn,
    SeriesInUse,
    HasPublishedPrices,
    NotAnEmail,
    EmailTaken,
    WeakPassword,
    ContactTooLong,
    LastAdmin,
    AlreadySetUp,
    CannotBeUndone,
}

/// <summary>A write was refused for a reason that the user can act on. Nothing was changed.</summary>
internal sealed class RefusedException(Refusal reason) : Exception(reason.ToString())
{
    public Refusal Reason => reason;

    public static void Unless(bool holds, Refusal otherwise)
    {
        if (!holds)
        {
            throw new RefusedException(otherwise);
        }
    }
}
