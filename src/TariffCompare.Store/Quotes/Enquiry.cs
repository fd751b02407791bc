namespace TariffCompare.Store.Quotes;

internal enum EnquiryWish
{
    Quote,
    Call,
}

/// <summary>A household's request for a quote or a call, sent from the page of one of the seller's offers.</summary>
internal sealed class Enquiry
{
    public long Id { get; init; }

    public required Instant At { get; init; }

    public required EnquiryWish Wish { get; init; }

    public required QuoteCustomer Customer { get; init; }

    public string Message { get; init; } = "";

    /// <summary>The sentence that the household ticked.</summary>
    public required string Consent { get; init; }

    public required string TariffName { get; init; }

    public required decimal AnnualKwh { get; init; }

    /// <summary>The household's inputs as a URL's query, under the names of the comparison's fields.</summary>
    public required string Inputs { get; init; }

    /// <summary>The name of the household's tariff, if it picked one from the list.</summary>
    public string? CurrentTariff { get; init; }

    /// <summary>The current prices in <see cref="Inputs"/> were not typed, but worked out of one amount.</summary>
    public bool HasWorkedOutPrices { get; init; }

    /// <summary>Made by <see cref="Quotes.SearchText"/>.</summary>
    public string SearchText { get; set; } = "";

    /// <summary>The draft or quote that was made of it; null while the request is new.</summary>
    public long? QuoteId { get; set; }

    /// <summary>A name alone may be someone else's too, but an e-mail address or a phone is not.</summary>
    public bool SharesContactWith(QuoteCustomer other)
    {
        var digits = Quotes.SearchText.DigitsOf(other.Phone);
        var sharesPhone = digits.Length > 0 && digits == Quotes.SearchText.DigitsOf(Customer.Phone);
        var sharesEmail =
            other.Email.Length > 0 && other.Email.Equals(Customer.Email, StringComparison.OrdinalIgnoreCase);
        return sharesPhone || sharesEmail;
    }
}
