using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Web.Shared.Offers;

/// <summary>Offers and their outlooks in a household's words.</summary>
internal static class OfferWords
{
    public static string Name(Offer offer) => Name(offer.Tariff, offer.Confirmed);

    public static string Name(Tariff tariff, bool isConfirmed) =>
        isConfirmed ? Names.Of(tariff) : T("Questions.Unconfirmed", Names.Of(tariff));

    /// <summary>Whole euros: cents would claim more than a scenario knows.</summary>
    public static string Euros(decimal amount) => Show.Euros(amount, 0);

    public static string Range(LikelyRange range) =>
        range.Low == range.High ? Euros(range.Low) : T("Common.FromTo", Euros(range.Low), Euros(range.High));

    public static string Likely(OfferOutlook outlook)
    {
        var range = Range(outlook.TotalGross);
        if (outlook.TotalGross.Low < outlook.TotalGross.High)
        {
            return T("Outlook.Card", range);
        }

        return T(IsOnlyHeld(outlook.Offer) ? "Outlook.CardHeld" : "Outlook.CardSteady", range);
    }

    /// <summary>Whether the price stays by assumption and not by guarantee.</summary>
    public static bool IsOnlyHeld(Offer offer) =>
        offer.IsOwnContract
        || offer.Doubt is not null
        || (offer.Sheet.Pricing is FixedPrice && offer.Basis == Basis.Forecast);
}
