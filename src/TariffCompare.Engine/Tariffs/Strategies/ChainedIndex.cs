using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>Last month's price moved by the index's last change, rounded every month. A published price restarts the chain.</summary>
public sealed record ChainedIndex : Floater
{
    public required IndexSeries Series { get; init; }

    public required YearMonth AnchorMonth { get; init; }

    public required decimal AnchorPrice { get; init; }

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [Series];

    internal override Obstacle? ObstacleFor(PricingContext context) =>
        context.FirstMonth < AnchorMonth ? new NoPriceBefore(AnchorMonth) : null;

    private protected override MonthPrice Formula(YearMonth month, MonthPrice? previous, PricingContext context) =>
        month == AnchorMonth
            ? new(AnchorPrice, context.BaseFeePerYear, Basis.Published, context.Explains ? new AnchorStep() : null)
            : Link(month, previous ?? WalkTo(month.Plus(-1), context), context);

    private static MonthPrice? PriceAtHand(YearMonth month, PricingContext context) =>
        context.KnownPrices?.TryGet(month.Ordinal(), out var known) == true ? known : context.PublishedPriceFor(month);

    private MonthPrice WalkTo(YearMonth target, PricingContext context)
    {
        var month = target;
        while (month > AnchorMonth && PriceAtHand(month, context) is null)
        {
            month = month.Plus(-1);
        }

        var price = PriceAtHand(month, context) ?? Formula(month, null, context);
        while (month < target)
        {
            month = month.Plus(1);
            price = Link(month, price, context);
            context.KnownPrices?.Keep(month.Ordinal(), price);
        }

        return price;
    }

    private MonthPrice Link(YearMonth month, MonthPrice previous, PricingContext context)
    {
        var earlier = context.Market.Observe(Series, month.Plus(-2));
        var later = context.Market.Observe(Series, month.Plus(-1));
        var price = Rounding.ToPrice(previous.WorkPrice * later.Value / earlier.Value);
        var step = context.Explains ? new ChainStep(previous.WorkPrice, later, earlier) : null;
        return new(price, context.BaseFeePerYear, previous.Basis.And(later.Basis).And(earlier.Basis), step);
    }
}

/// <summary>The price printed on the sheet, from which the chain starts.</summary>
public sealed record AnchorStep : PriceStep;

public sealed record ChainStep(decimal PreviousPrice, IndexValue Later, IndexValue Earlier) : PriceStep;
