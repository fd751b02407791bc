using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Comparing;

/// <summary>
/// A comparison's offers, all billed on the same market paths. The same comparison gives the same outlook.
/// </summary>
public sealed class Outlook
{
    private Outlook(Comparison comparison, List<Offer> offers)
    {
        var request = comparison.Request;
        var market = comparison.Household.Market;
        var lead = IndexSeries.LeadOf(request.Commodity);
        var paths = MarketPaths.Of(market.Known, lead, comparison.Days.End.ToYearMonth(), request.MarketChangePercent);
        HasRange = paths.Futures.Count > 0;
        Caveats = paths.Caveats;

        var futures = HasRange ? paths.Futures : [market.Assumed];
        Paths = futures.Count;

        var costs = offers.ConvertAll(offer => PathCosts.Of(offer, futures));
        var chances = PathCosts.ChancesAmong(costs);
        var chancesAmongCurrent = PathCosts.ChancesAmong(
            costs.FindAll(cost => cost.Offer.Standing == Standing.Current)
        );
        Offers = costs.ConvertAll(cost => new OfferOutlook(cost.Offer, futures, cost.Range, chances[cost.Offer])
        {
            ChanceAmongCurrent = chancesAmongCurrent.TryGetValue(cost.Offer, out var chance) ? chance : null,
        });
    }

    /// <summary>If false, the only path is the comparison's own, and <see cref="Caveats"/> says why.</summary>
    public bool HasRange { get; }

    public int Paths { get; }

    /// <summary>In the comparison's order.</summary>
    public IReadOnlyList<OfferOutlook> Offers { get; }

    public IReadOnlyList<OutlookCaveat> Caveats { get; }

    /// <param name="competes">Which offers take part; by default all.</param>
    public static Outlook Of(Comparison comparison, Func<Offer, bool>? competes = null) =>
        new(comparison, [.. comparison.Offers.Where(competes ?? (_ => true))]);

    public OfferOutlook? Find(string tariffId) => Offers.FirstOrDefault(outlook => outlook.Offer.Tariff.Id == tariffId);
}
