namespace TariffCompare.Web.Hosting;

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
}
