namespace TariffCompare.Web.Shared.Offers;

/// <summary>
/// How often each offer comes out cheapest, in words. An old sheet can win every case on paper and be impossible to sign,
/// so a confirmed offer is measured against the confirmed ones alone.
/// </summary>
internal sealed class Chances(Comparison comparison, Outlook shown)
{
    private Outlook? amongConfirmed;

    /// <summary>Null for an offer without a rival.</summary>
    public string? Of(OfferOutlook outlook)
    {
        var confirmed = shown.Offers.Select(each => each.Offer).Where(offer => offer.Confirmed).ToList();
        if (!outlook.Offer.Confirmed || confirmed.Count == shown.Offers.Count)
        {
            return shown.Offers.Count > 1
                ? Say(outlook.Offer.Confirmed ? "Outlook.Chance" : "Outlook.ChanceOnPaper", outlook)
                : null;
        }

        return confirmed.Count > 1
            ? Say(
                "Outlook.ChanceAmongConfirmed",
                (amongConfirmed ??= Outlook.Of(comparison, confirmed.Contains)).Find(outlook.Offer.Tariff.Id)!
            )
            : null;
    }

    private static string Say(string key, OfferOutlook outlook) => T(key, Show.Number(outlook.ChanceCheapest * 100));
}
