using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Exploring;

/// <summary>A comparison's offers under every market change that a request allows, whichever change it has itself.</summary>
internal sealed class MarketSweep
{
    private const decimal Precision = 0.01m;

    private readonly Comparison comparison;

    private MarketSweep(Comparison comparison) => this.comparison = comparison;

    /// <summary>The least and the greatest market change, in percent.</summary>
    public static (decimal Least, decimal Most) Changes => RequestRules.MarketChanges;

    /// <summary>Whether a market change reaches the period at all.</summary>
    public bool IsOpen =>
        !(Known.Newest(IndexSeries.LeadOf(comparison.Request.Commodity))?.Month >= comparison.Days.End.ToYearMonth());

    private MarketData Known => comparison.Household.Prices.Market.Known;

    public static MarketSweep Of(Comparison comparison) => new(comparison);

    /// <summary>The cost after perks of one of the comparison's offers.</summary>
    public decimal CostAt(Offer offer, decimal changePercent)
    {
        RequestRules.Require(
            RequestRules.Within("marketChangePercent", changePercent, Changes.Least, Changes.Most) is { } problem
                ? [problem]
                : []
        );
        return offer.Contract.BillIn(MarketScenario.Level(Known, changePercent)).CostAfterPerks;
    }

    /// <summary>
    /// The changes at which the cheaper of two offers becomes the dearer, ascending and to a tenth of a percent.
    /// Caps and thresholds can make several; two that lie within one step of the search are missed.
    /// </summary>
    public IReadOnlyList<BreakEven> BreakEvens(Offer one, Offer other)
    {
        List<BreakEven> found = [];
        var (from, side) = (Changes.Least, SideAt(Changes.Least));
        for (var to = from; to <= Changes.Most; to += to < 200 ? 2 : 20)
        {
            // A stretch of equal costs is no crossing yet.
            if (SideAt(to) is not 0 and var next)
            {
                if (next == -side)
                {
                    found.Add(new(Crossing(from, to, side), side < 0 ? one : other, side < 0 ? other : one));
                }

                (from, side) = (to, next);
            }
        }

        return found;

        int SideAt(decimal change) => Math.Sign(CostAt(one, change) - CostAt(other, change));

        decimal Crossing(decimal below, decimal above, int sideBelow)
        {
            while (above - below > Precision)
            {
                var middle = (below + above) / 2;
                (below, above) = SideAt(middle) == sideBelow ? (middle, above) : (below, middle);
            }

            return Rounding.ToPlaces(above, 1);
        }
    }
}

internal sealed record BreakEven(decimal ChangePercent, Offer CheaperBelow, Offer CheaperAbove);
