using System.Text.RegularExpressions;

namespace TariffCompare.Web.Households.Compare;

/// <summary>An offer with its variants: one supplier's "gas flex", "gas flex plus" and the like.</summary>
public sealed partial record Product(Offer First, IReadOnlyList<Offer> Variants)
{
    /// <summary>In the order of each product's first offer.</summary>
    public static IEnumerable<Product> Among(IEnumerable<Offer> offers) =>
        offers.GroupBy(KeyOf, (_, variants) => new Product(variants.First(), [.. variants.Skip(1)]));

    // A floater is never the variant of a fixed price: its risk must not hide in a fold.
    private static (string Supplier, string Stem, OfferKind? Floating) KeyOf(Offer offer)
    {
        var tariff = offer.Tariff;
        var stem = tariff.Listing is null ? tariff.Id : Extras().Replace(tariff.Name, "").ToLowerInvariant();
        return (tariff.Supplier.Name, stem, offer.Sheet.Floats ? offer.Sheet.Kind : null);
    }

    // Brackets, the usual words for extras, and all that is no letter, such as dates and edition numbers.
    [GeneratedRegex(
        @"\([^)]*\)|\b(?:online|plus|future|öko(?=\+)|(?:mit|ohne) bindung)\b|\P{L}",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Extras();
}
