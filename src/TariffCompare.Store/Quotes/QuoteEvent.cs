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
}

/// <summary>One line of a quote's history. It has no free text, so it holds nothing about the customer.</summary>
internal sealed class QuoteEvent
{
    public long Id { get; init; }

    public required Instant At { get; init; }

    public required string Author { get; init; }

    public required QuoteStep Step { get; init; }
}
