using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Comparing;

/// <summary>A comparison's offers, all billed on the same market paths. The same comparison gives the same outlook.</summary>
public sealed class Outlook
{
    private Outlook(Comparison comparison, Offer[] offers)
    {
        var (request, market) = (comparison.Request, comparison.Household.Prices.Market);
        var paths = MarketPaths.Of(
            market.Known,
            IndexSeries.LeadOf(request.Commodity),
            comparison.Days.End.ToYearMonth(),
            request.MarketChangePercent
        );
        var futures = paths.Futures.Count > 0 ? paths.Futures : [market];
        (HasRange, Paths, Caveats) = (paths.Futures.Count > 0, futures.Count, paths.Caveats);

        var totals = Array.ConvertAll(offers, _ => new decimal[futures.Count]);
        var wins = new int[offers.Length];
        for (var path = 0; path < futures.Count && offers.Length > 0; path++)
        {
            var (winner, least) = (0, decimal.MaxValue);
            for (var i = 0; i < offers.Length; i++)
            {
                var bill = offers[i].Contract.BillIn(futures[path]);
                totals[i][path] = bill.Total.TotalGross;
                if (Comparison.Rank(bill.CostAfterPerks, offers[i].Tariff, least, offers[winner].Tariff) < 0)
                {
                    (winner, least) = (i, bill.CostAfterPerks);
                }
            }

            wins[winner]++;
        }

        Offers =
        [
            .. offers.Select(
                (offer, i) =>
                    new OfferOutlook(offer, futures, LikelyRange.Of(totals[i], 2), (decimal)wins[i] / futures.Count)
            ),
        ];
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
