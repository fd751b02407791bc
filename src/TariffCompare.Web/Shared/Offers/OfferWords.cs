using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Web.Shared.Offers;

/// <summary>Offers and their outlooks in a household's words.</summary>
internal static class OfferWords
{
    public static string Name(Offer offer) => Name(offer.Tariff, offer.Standing);

    public static string Name(Tariff tariff, Standing standing) =>
        standing == Standing.LastSeen ? $"{FullName(tariff)} ({T("Sheet.NotCurrent")})" : FullName(tariff);

    /// <summary>With the supplier, since a list's "Erdgas Fix" may be anyone's.</summary>
    public static string FullName(Tariff tariff)
    {
        if (tariff.Listing is null || tariff.Id == Tariff.OwnContractId)
        {
            return Names.Of(tariff);
        }

        var supplier = tariff.Supplier.Name;
        if (tariff.Name.Contains(supplier, StringComparison.OrdinalIgnoreCase))
        {
            return tariff.Name;
        }

        var brand = supplier.Split(' ', '.')[0] + ' ';
        var repeatsBrand = tariff.Name.StartsWith(brand, StringComparison.OrdinalIgnoreCase);
        return repeatsBrand ? T("Sheet.ProductOf", tariff.Name, supplier) : $"{supplier} {tariff.Name}";
    }

    /// <summary>Whole euros: cents would claim more than a scenario knows.</summary>
    public static string Euros(decimal amount) => Show.Euros(amount, 0);

    public static string Range(LikelyRange range) =>
        range.Low == range.High ? Euros(range.Low) : T("Common.FromTo", Euros(range.Low), Euros(range.High));

    /// <summary>Null if the offer is not current, or the only one that is.</summary>
    public static string? Chance(OfferOutlook outlook, int currentOffers) =>
        outlook.ChanceAmongCurrent is { } chance && currentOffers > 1
            ? T("Outlook.Chance", Show.Number(chance * 100), currentOffers)
            : null;

    /// <summary>A sentence for each tariff that is left out.</summary>
    public static IEnumerable<string> Exclusions(IEnumerable<Exclusion> excluded) =>
        excluded.Select(each => $"{FullName(each.Tariff)}: {Reasons.For(each)}");

    /// <summary>Whether the price stays by assumption and not by guarantee.</summary>
    public static bool IsOnlyHeld(Offer offer) =>
        offer.IsOwnContract
        || offer.Doubt is not null
        || (offer.Sheet.Pricing is FixedPrice && offer.Basis == Basis.Forecast);
}
