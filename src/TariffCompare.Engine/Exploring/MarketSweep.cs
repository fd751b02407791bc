using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Exploring;

/// <summary>
/// A comparison's offers under every market change that a request allows, whichever change it has itself.
/// </summary>
internal sealed class MarketSweep
{
    private const decimal Precision = 0.01m;

    private readonly Comparison comparison;

    private MarketSweep(Comparison comparison) => this.comparison = comparison;

    /// <summary>The least and the greatest market change, in percent.</summary>
    public static (decimal Least, decimal Most) Changes => RequestRules.MarketChanges;

    /// <summary>Whether a market change reaches the period at all.</summary>
    public bool IsOpen
    {
        get
        {
            var newest = Known.Newest(IndexSeries.LeadOf(comparison.Request.Commodity));
            return newest is null || newest.Month < comparison.Days.End.ToYearMonth();
        }
    }

    private MarketData Known => comparison.Household.Market.Known;

    public static MarketSweep Of(Comparison comparison) => new(comparison);

    /// <summary>The cost after perks of one of the comparison's offers.</summary>
    public decimal CostAt(Offer offer, decimal changePercent)
    {
        if (RequestRules.Within("marketChangePercent", changePercent, Changes.Least, Changes.Most) is { } problem)
        {
            throw new InvalidRequestException([problem]);
        }

        var course = MarketView.CourseOf(comparison.Request.Scenario, changePercent);
        return offer.BillIn(new MarketScenario(Known, course)).CostAfterPerks;
    }

    /// <summary>
    /// The changes at which the cheaper of two offers becomes the dearer, ascending and to a tenth of a percent.
    /// Caps and thresholds can make several; two that lie within one step of the search are missed.
    /// </summary>
    public IReadOnlyList<BreakEven> BreakEvens(Offer one, Offer other)
    {
        List<BreakEven> found = [];
        var from = Changes.Least;
        var cheaperBelow = CheaperAt(from, one, other);
        for (var to = from; to <= Changes.Most; to += StepAfter(to))
        {
            // A stretch of equal costs is no crossing yet.
            if (CheaperAt(to, one, other) is not { } cheaperAbove)
            {
                continue;
            }

            if (cheaperBelow is not null && cheaperBelow != cheaperAbove)
            {
                found.Add(Crossing(from, to, cheaperBelow, cheaperAbove));
            }

            from = to;
            cheaperBelow = cheaperAbove;
        }

        return found;
    }

    private static decimal StepAfter(decimal changePercent) => changePercent < 200 ? 2 : 20;

    /// <summary>Null if both cost the same.</summary>
    private Offer? CheaperAt(decimal changePercent, Offer one, Offer other)
    {
        var difference = CostAt(one, changePercent) - CostAt(other, changePercent);
        if (difference == 0)
        {
            return null;
        }

        return difference < 0 ? one : other;
    }

    private BreakEven Crossing(decimal below, decimal above, Offer cheaperBelow, Offer cheaperAbove)
    {
        while (above - below > Precision)
        {
            var middle = (below + above) / 2;
            if (CheaperAt(middle, cheaperBelow, cheaperAbove) == cheaperBelow)
            {
                below = middle;
            }
            else
            {
                above = middle;
            }
        }

        return new BreakEven(Rounding.ToPlaces(above, 1), cheaperBelow, cheaperAbove);
    }
}

internal sealed record BreakEven(decimal ChangePercent, Offer CheaperBelow, Offer CheaperAbove);
