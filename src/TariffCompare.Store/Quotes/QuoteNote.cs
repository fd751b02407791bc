namespace TariffCompare.Store.Quotes;

/// <summary>What staff wrote down about an issued quote. The customer never sees it.</summary>
internal sealed class QuoteNote
{
    public long Id { get; init; }

    public required Instant At { get; init; }

    public required string Author { get; init; }

    public required string Text { get; init; }
}
