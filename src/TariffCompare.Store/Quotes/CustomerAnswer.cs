namespace TariffCompare.Store.Quotes;

internal enum AnswerKind
{
    Accept,
    Decline,
    Call,
}

internal enum DeclineReason
{
    TooExpensive,
    WantsFixedPrice,
    KeepsContract,
    ChoseAnother,
    Other,
}

/// <summary>What a customer sent through a quote's link. What does not belong to its kind is empty.</summary>
internal sealed record CustomerAnswer
{
    public long Id { get; init; }

    public Instant At { get; init; }

    public required AnswerKind Kind { get; init; }

    /// <summary>The supply address, in one line.</summary>
    public string Address { get; init; } = "";

    public string GasMeteringPoint { get; init; } = "";

    public string ElectricityMeteringPoint { get; init; } = "";

    /// <summary>The sentence on the risk notice that the customer ticked.</summary>
    public string Consent { get; init; } = "";

    /// <summary>The operator's terms as the page showed them, since the setting may change.</summary>
    public string Terms { get; init; } = "";

    public string WithdrawalNotice { get; init; } = "";

    public DeclineReason? Reason { get; init; }

    public string Phone { get; init; } = "";

    public string Remark { get; init; } = "";
}
