namespace TariffCompare.Web.Shared;

/// <summary>The company that runs the site, from the configuration section <c>Seller</c>.</summary>
internal sealed class SellerOptions
{
    public string? Name { get; set; }

    public string? Address { get; set; }

    public string? Phone { get; set; }

    public string? Email { get; set; }

    public string? Website { get; set; }

    /// <summary>The company register number and its court.</summary>
    public string? Register { get; set; }

    public string? VatId { get; set; }

    /// <summary>Whatever else the imprint must state, such as the chamber and the trade authority.</summary>
    public string? Imprint { get; set; }

    /// <summary>The seller's own additions to the privacy notice.</summary>
    public string? Privacy { get; set; }

    /// <summary>The desk quotes the tariffs whose supplier or sales partner has this in its name.</summary>
    public string Supplier { get; set; } = "AVIA";

    public int QuoteValidDays { get; set; } = 30;

    /// <summary>The seller's own closing terms on each quote.</summary>
    public string? QuoteTerms { get; set; }

    /// <summary>Without it, an English quote carries <see cref="QuoteTerms"/>.</summary>
    public string? QuoteTermsInEnglish { get; set; }

    public bool Sells(Tariff tariff) =>
        new[] { tariff.Supplier, tariff.SalesPartner }.Any(contact =>
            contact?.Name.Contains(Supplier, StringComparison.OrdinalIgnoreCase) == true
        );
}
