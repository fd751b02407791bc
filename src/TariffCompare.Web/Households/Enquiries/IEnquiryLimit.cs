namespace TariffCompare.Web.Households.Enquiries;

/// <summary>The page asks this itself, since a refusal by the guards would lose what was typed.</summary>
internal interface IEnquiryLimit
{
    /// <summary>Counts one request of this client; false if that is one too many.</summary>
    bool Allows(HttpContext context);
}
