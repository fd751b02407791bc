namespace TariffCompare.Web.Shared.Offers;

/// <summary>
/// How often each offer comes out cheapest, in words. An old sheet can win every case on paper and be impossible
/// to sign, so a confirmed offer is measured against the confirmed ones alone.
/// </summary>
internal sealed class Chances(Comparison comparison, Outlook shown)
{
    private Outlook? amongConfirmed;

    /// <summary>Null for an offer without a rival.</summary>
    public string? Of(OfferOutlook outlook)
    {
        var confirmed = shown.Offers.Select(each => each.Offer).Where(offer => offer.Confirmed).ToList();
        var rivalCount = (outlook.Offer.Confirmed ? confirmed.Count : shown.Offers.Count) - 1;
        if (rivalCount < 1)
        {
            return null;
        }

        if (!outlook.Offer.Confirmed)
        {
            return Say("Outlook.ChanceOnPaper", outlook);
        }

        if (confirmed.Count == shown.Offers.Count)
        {
            return Say("Outlook.Chance", outlook);
        }

        amongConfirmed ??= Outlook.Of(comparison, confirmed.Contains);
        return Say("Outlook.ChanceAmongConfirmed", amongConfirmed.Find(outlook.Offer.Tariff.Id)!);
    }

    private static string Say(string key, OfferOutlook outlook) => T(key, Show.Number(outlook.ChanceCheapest * 100));
}
