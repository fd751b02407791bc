using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Households.Verdicts;

/// <summary>
/// What can happen to the price of each offer on show, in one line. Ranges are costly, so only these offers get one.
/// </summary>
public sealed class Risks
{
    private readonly Dictionary<Offer, LikelyRange> ranges = [];

    internal Risks(Comparison comparison, IEnumerable<Offer> shown)
    {
        var floaters = shown.Where(offer => offer.Sheet.Floats && offer.FollowsTheMarket);
        if (floaters.ToHashSet() is not { Count: > 0 } ranged)
        {
            return;
        }

        var outlook = Outlook.Of(comparison, ranged.Contains);
        Caveats = outlook.Caveats;
        if (outlook.HasRange)
        {
            ranges = outlook.Offers.ToDictionary(each => each.Offer, each => each.TotalGross);
        }
    }

    public bool HasRanges => ranges.Count > 0;

    public IReadOnlyList<OutlookCaveat> Caveats { get; } = [];

    public string Of(Offer offer) =>
        ranges.TryGetValue(offer, out var range) ? SheetText.RiskWithin(offer, range) : SheetText.Risk(offer);
}
