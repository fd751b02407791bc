using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>The delivery month's futures price plus a markup.</summary>
public sealed record FuturesFloater : Floater
{
    public required IndexSeries Series { get; init; }

    public required decimal Markup { get; init; }

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [Series];

    private protected override MonthPrice Formula(YearMonth month, MonthPrice? previous, PricingContext context)
    {
        var index = context.Market.Observe(Series, month);
        var price = Rounding.ToPrice((index.Value * 0.1m) + Markup);
        return new(
            price,
            context.BaseFeePerYear,
            index.Basis,
            context.Explains ? new FuturesStep(index, Markup) : null
        );
    }
}

public sealed record FuturesStep(IndexValue Index, decimal Markup) : PriceStep;
