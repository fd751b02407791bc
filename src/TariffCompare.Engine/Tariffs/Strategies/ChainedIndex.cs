using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>
/// Last month's price moved by the index's last change, rounded every month. A published price restarts the chain.
/// </summary>
public sealed record ChainedIndex : Floater
{
    public required IndexSeries Series { get; init; }

    public required YearMonth AnchorMonth { get; init; }

    public required decimal AnchorPrice { get; init; }

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [Series];

    internal override Obstacle? ObstacleFor(PricingInput input) =>
        input.FirstMonth < AnchorMonth ? new NoPriceBefore(AnchorMonth) : null;

    private protected override MonthPrice Formula(YearMonth month, MonthPrice? previous, PricingInput input)
    {
        if (month == AnchorMonth)
        {
            return input.PriceOf(AnchorPrice, Basis.Published, input.Explains ? new AnchorStep() : null);
        }

        return Link(month, previous ?? WalkTo(month.Plus(-1), input), input);
    }

    /// <summary>Follows the chain from the newest published price, else from the anchor.</summary>
    private MonthPrice WalkTo(YearMonth target, PricingInput input)
    {
        var month = target;
        while (month > AnchorMonth && input.PublishedPriceFor(month) is null)
        {
            month = month.Plus(-1);
        }

        var price = input.PublishedPriceFor(month) ?? Formula(month, null, input);
        while (month < target)
        {
            month = month.Plus(1);
            price = Link(month, price, input);
        }

        return price;
    }

    private MonthPrice Link(YearMonth month, MonthPrice previous, PricingInput input)
    {
        var earlier = input.Market.Observe(Series, month.Plus(-2));
        var later = input.Market.Observe(Series, month.Plus(-1));
        var price = Rounding.ToPrice(previous.WorkPrice * later.Value / earlier.Value);
        var step = input.Explains ? new ChainStep(previous.WorkPrice, later, earlier) : null;
        return input.PriceOf(price, previous.Basis.And(later.Basis).And(earlier.Basis), step);
    }
}

/// <summary>The price printed on the sheet, from which the chain starts.</summary>
public sealed record AnchorStep : PriceStep;

public sealed record ChainStep(decimal PreviousPrice, IndexValue Later, IndexValue Earlier) : PriceStep;
