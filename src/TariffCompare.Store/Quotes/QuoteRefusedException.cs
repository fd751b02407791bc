namespace TariffCompare.Store.Quotes;

internal enum QuoteRefusal
{
    Gone,
    ChangedElsewhere,
    NoLongerADraft,
    NotOpen,
    RiskNotAcknowledged,
    AlreadyAccepted,
    NewerVersion,
    Erased,
    EnquiryGone,
    TooManyEnquiries,
}

/// <summary>A quote is not in the state that a step needs. Nothing was changed.</summary>
internal sealed class QuoteRefusedException(QuoteRefusal reason) : Exception(reason.ToString())
{
    public QuoteRefusal Reason => reason;

    public static void Unless(bool holds, QuoteRefusal otherwise)
    {
        if (!holds)
        {
            throw new QuoteRefusedException(otherwise);
        }
    }
}
