using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>An earlier month's market price plus a markup, at most another tariff's current price.</summary>
public sealed record CappedFloater : Floater
{
    public required IndexSeries Series { get; init; }

    public required int LagMonths { get; init; }

    public required decimal Markup { get; init; }

    public required IndexSeries CapSeries { get; init; }

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [Series, CapSeries];

    private protected override MonthPrice Formula(YearMonth month, MonthPrice? previous, PricingContext context)
    {
        var index = context.Market.Observe(Series, month.Plus(-LagMonths));
        var uncapped = Rounding.ToPrice((index.Value * 0.1m) + Markup);
        var cap = context.Market.Standing(CapSeries, month);
        var step = context.Explains ? new CappedStep(index, Markup, uncapped, cap) : null;
        return new(
            Math.Min(uncapped, cap?.Value ?? uncapped),
            context.BaseFeePerYear,
            index.Basis.And(cap?.Basis ?? Basis.Estimated),
            step
        )
        {
            CapUnknown = cap is null,
        };
    }
}

/// <param name="Cap">Null when no value stands for the month.</param>
public sealed record CappedStep(IndexValue Index, decimal Markup, decimal Uncapped, IndexValue? Cap) : PriceStep;
