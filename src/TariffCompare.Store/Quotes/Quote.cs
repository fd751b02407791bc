namespace TariffCompare.Store.Quotes;

internal enum QuoteStatus
{
    Draft,
    Issued,
    Accepted,
    Declined,

    /// <summary>Never stored: an issued quote counts as expired after its last day.</summary>
    Expired,

    /// <summary>A later version was issued while this one was open.</summary>
    Replaced,
}

/// <summary>One version of a quote: what the list shows and searches. The bulk is in <see cref="Content"/>.</summary>
internal sealed class Quote
{
    public long Id { get; init; }

    /// <summary>The running number, which all versions share. Null until the first is issued.</summary>
    public int? Number { get; set; }

    public int Version { get; init; } = 1;

    /// <summary>Number and version as the letter prints them. Null for a draft.</summary>
    public string? Reference { get; set; }

    public QuoteStatus Status { get; set; }

    /// <summary>Who issued it, or last changed the draft.</summary>
    public string Author { get; set; } = "";

    /// <summary>The day of issue, or of the draft's last change.</summary>
    public LocalDate Date { get; set; }

    public LocalDate? ValidUntil { get; set; }

    /// <summary>When the acceptance was recorded, for which the customer had to acknowledge the risk notice.</summary>
    public Instant? RiskAcknowledgedAt { get; set; }

    public QuoteCustomer Customer { get; set; } = new();

    public bool IsErased { get; set; }

    /// <summary>The secret of the customer's link; null while there is none.</summary>
    public string? LinkToken { get; set; }

    public string Tariffs { get; set; } = "";

    public decimal? TotalGross { get; set; }

    /// <summary>Made by <see cref="Quotes.SearchText"/>.</summary>
    public string SearchText { get; set; } = "";

    /// <summary>Counts a draft's saves, so that two windows cannot overwrite each other unseen.</summary>
    public int Revision { get; set; }

    public QuoteContent Content { get; init; } = null!;

    public List<QuoteEvent> History { get; } = [];

    public QuoteStatus StatusOn(LocalDate today) =>
        Status == QuoteStatus.Issued && ValidUntil < today ? QuoteStatus.Expired : Status;
}
