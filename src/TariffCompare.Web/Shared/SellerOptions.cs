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

    /// <summary>The image file for the letterhead; a relative path starts in the data folder.</summary>
    public string? Logo { get; set; }

    /// <summary>Whatever else the imprint must state, such as the chamber and the trade authority.</summary>
    public string? Imprint { get; set; }

    /// <summary>The seller's own additions to the privacy notice.</summary>
    public string? Privacy { get; set; }

    /// <summary>
    /// Of the sheets and entered tariffs, the seller's have this in their supplier's or sales partner's name.
    /// </summary>
    public string Supplier { get; set; } = "AVIA";

    /// <summary>The seller's whole name as supplier in market lists, where other dealers share a part of it.</summary>
    public string ListedAs { get; set; } = "AVIA Hoffelner";

    public int QuoteValidDays { get; set; } = 30;

    /// <summary>The seller's own closing terms on each quote.</summary>
    public string? QuoteTerms { get; set; }

    /// <summary>Without it, an English quote carries <see cref="QuoteTerms"/>.</summary>
    public string? QuoteTermsInEnglish { get; set; }

    /// <summary>With <see cref="WithdrawalNotice"/>, it lets customers accept through a quote's link.</summary>
    public string? ContractTerms { get; set; }

    public string? ContractTermsInEnglish { get; set; }

    public string? WithdrawalNotice { get; set; }

    public string? WithdrawalNoticeInEnglish { get; set; }

    /// <summary>Where customers reach this site, for links in mails.</summary>
    public Uri? SiteAddress { get; set; }

    public bool Sells(Tariff tariff)
    {
        if (tariff.Listing is not null)
        {
            return tariff.Supplier.Name.Equals(ListedAs.Trim(), StringComparison.OrdinalIgnoreCase);
        }

        return IsSeller(tariff.Supplier) || IsSeller(tariff.SalesPartner);
    }

    private bool IsSeller(Contact? contact) =>
        contact?.Name.Contains(Supplier, StringComparison.OrdinalIgnoreCase) == true;
}
