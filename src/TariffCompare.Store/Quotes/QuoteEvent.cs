namespace TariffCompare.Store.Quotes;

internal enum QuoteStep
{
    Issued,

    /// <summary>The author vouched for a tariff that was not known to be on offer.</summary>
    TermsConfirmed,
    Accepted,
    Declined,
    Reopened,
    Replaced,
    LinkCreated,
    LinkRevoked,
    Erased,
    Mailed,
    MailFailed,

    /// <summary>The mail was saved as a file, for the seller's own mail program to send.</summary>
    MailDrafted,
    AcceptedByCustomer,
    DeclinedByCustomer,
    CallWanted,
    AnswerDealtWith,
}

/// <summary>One line of a quote's history. It has no free text.</summary>
internal sealed class QuoteEvent
{
    public long Id { get; init; }

    public required Instant At { get; init; }

    /// <summary>Empty for the customer.</summary>
    public required string Author { get; init; }

    public required QuoteStep Step { get; init; }

    /// <summary>A mail's address, until the customer is erased.</summary>
    public string? Recipient { get; set; }
}
