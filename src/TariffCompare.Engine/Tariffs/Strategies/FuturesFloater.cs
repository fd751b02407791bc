using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>The delivery month's futures price plus a markup.</summary>
public sealed record FuturesFloater : Floater
{
    public required IndexSeries Series { get; init; }

    public required decimal Markup { get; init; }

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [Series];

    private protected override MonthPrice Formula(YearMonth month, MonthPrice? previous, PricingInput input)
    {
        var index = input.Market.Observe(Series, month);
        var price = Rounding.ToPrice((index.Value * Euro.MwhToCtPerKwh) + Markup);
        return input.PriceOf(price, index.Basis, input.Explains ? new FuturesStep(index, Markup) : null);
    }
}

public sealed record FuturesStep(IndexValue Index, decimal Markup) : PriceStep;
