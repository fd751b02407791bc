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

    private protected override MonthPrice Formula(YearMonth month, MonthPrice? previous, PricingInput input)
    {
        var index = input.Market.Observe(Series, month.Plus(-LagMonths));
        var uncapped = Rounding.ToPrice((index.Value * Euro.MwhToCtPerKwh) + Markup);
        var cap = input.Market.StandingPrice(CapSeries, month);
        var step = input.Explains ? new CappedStep(index, Markup, uncapped, cap) : null;
        if (cap is null)
        {
            return input.PriceOf(uncapped, index.Basis.And(Basis.Estimated), step) with { CapUnknown = true };
        }

        return input.PriceOf(Math.Min(uncapped, cap.Value), index.Basis.And(cap.Basis), step);
    }
}

/// <param name="Cap">Null when no value stands for the month.</param>
public sealed record CappedStep(IndexValue Index, decimal Markup, decimal Uncapped, IndexValue? Cap) : PriceStep;
