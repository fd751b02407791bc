using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales.Letters;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>Brings together a letter and what is stored beside it: its author's name and phone, and the logo.</summary>
internal sealed class QuotePrinter(StaffContacts contacts, LetterLogos logos, SellerLogo logo)
{
    /// <summary>For a letter that the actor is about to issue.</summary>
    public async Task<Signing> SigningAsync(Actor actor)
    {
        var logoKey = logo.Image is { } image ? await logos.KeepAsync(actor, image) : null;
        return new Signing(await contacts.OfAsync(actor), logoKey);
    }

    /// <summary>With the logo that the quote was issued with.</summary>
    public async Task<byte[]> PdfAsync(Quote quote, bool english)
    {
        var logoKey = quote.Content.ReadFrozen().German.Sender.Logo;
        var image = logoKey is null ? null : await logos.FindAsync(logoKey);
        return QuotePdf.Of(quote, english, image);
    }
}
