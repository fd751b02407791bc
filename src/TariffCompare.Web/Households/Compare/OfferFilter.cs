using TariffCompare.Web.Households.Inputs;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Households.Compare;

/// <summary>Which offers the list keeps. What is not known of an offer does not pass.</summary>
internal sealed class OfferFilter(Form form)
{
    private readonly bool wantsGuarantee = form.Flag(ListFields.Guaranteed) ?? false;
    private readonly bool wantsGreen = form.Flag(ListFields.Green) ?? false;
    private readonly OfferKind? kind = form.OneOf<OfferKind>(ListFields.Kind);
    private readonly string? supplier = form.Text(ListFields.Supplier);

    public static bool IsGreen(Offer offer)
    {
        static bool IsFossil(MixShare share) =>
            share is { Source: EnergySource.NaturalGas or EnergySource.Fossil, Percent: > 0 };

        var hasGreenMix = offer.Sheet.Terms.Mix is { Shares: [_, ..] shares } && !shares.Any(IsFossil);
        return offer.Tariff.Listing?.IsGreen ?? hasGreenMix;
    }

    public bool Keeps(Offer offer)
    {
        var isGuaranteed = offer.Sheet.Pricing.GuaranteedMonths >= Advice.LeastGuaranteeMonths;
        return (isGuaranteed || !wantsGuarantee)
            && (!wantsGreen || IsGreen(offer))
            && (kind is null || offer.Sheet.Kind == kind)
            && (supplier is null || offer.Tariff.Supplier.Name == supplier);
    }
}
