using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>
/// The month's mean spot price times a profile factor, plus a markup. The first month pays the month before's.
/// </summary>
public sealed record SpotFloater : Floater
{
    public required IndexSeries Series { get; init; }

    public required decimal Factor { get; init; }

    public required decimal Markup { get; init; }

    private protected override int FirstMonthLag => 1;

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [Series];

    private protected override MonthPrice Formula(YearMonth month, MonthPrice? previous, PricingInput input)
    {
        var index = input.Market.Observe(Series, month);
        var price = Rounding.ToPrice((index.Value * Euro.MwhToCtPerKwh * Factor) + Markup);
        return input.PriceOf(price, index.Basis, input.Explains ? new SpotStep(index, Factor, Markup) : null);
    }
}

public sealed record SpotStep(IndexValue Index, decimal Factor, decimal Markup) : PriceStep;
