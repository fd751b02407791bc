using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Comparing;

/// <summary>What one offer costs on each of an outlook's paths.</summary>
internal sealed record PathCosts(Offer Offer, decimal[] TotalGross, decimal[] AfterPerks)
{
    public LikelyRange Range => LikelyRange.Of(TotalGross, places: 2);

    public static PathCosts Of(Offer offer, IReadOnlyList<MarketScenario> futures)
    {
        var bills = futures.Select(offer.BillIn).ToArray();
        var totals = Array.ConvertAll(bills, bill => bill.Total.TotalGross);
        var afterPerks = Array.ConvertAll(bills, bill => bill.CostAfterPerks);
        return new PathCosts(offer, totals, afterPerks);
    }

    /// <summary>For each rival, the share of paths on which it ranks first.</summary>
    public static Dictionary<Offer, decimal> ChancesAmong(List<PathCosts> rivals)
    {
        if (rivals.Count == 0)
        {
            return [];
        }

        var paths = rivals[0].AfterPerks.Length;
        var wins = rivals.ToDictionary(rival => rival.Offer, _ => 0m);
        for (var path = 0; path < paths; path++)
        {
            wins[WinnerOn(path, rivals)]++;
        }

        return wins.ToDictionary(won => won.Key, won => won.Value / paths);
    }

    private static Offer WinnerOn(int path, List<PathCosts> rivals)
    {
        var best = rivals[0];
        foreach (var rival in rivals)
        {
            if (
                RankRule.Compare(rival.AfterPerks[path], rival.Offer.Tariff, best.AfterPerks[path], best.Offer.Tariff)
                < 0
            )
            {
                best = rival;
            }
        }

        return best.Offer;
    }
}
