using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>
/// Each hour's exchange price times a factor, plus a markup. A month's hours come to its mean price times the
/// household's spot factor, so the market acts through the monthly index as for any floater.
/// </summary>
public sealed record HourlySpot : PricingStrategy
{
    public required IndexSeries Series { get; init; }

    public required decimal Factor { get; init; }

    public required decimal Markup { get; init; }

    /// <summary>Whether the markup was worked out, and not stated by the supplier.</summary>
    public bool IsImplied { get; init; }

    internal override OfferKind OfferKind => OfferKind.HourlySpot;

    internal override bool HasImpliedFormula => IsImplied;

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [Series];

    internal override MonthPrice[] Price(PricingInput input)
    {
        var prices = new MonthPrice[input.MonthCount];
        for (var i = 0; i < prices.Length; i++)
        {
            prices[i] = PriceIn(input.FirstMonth.Plus(i), input.SpotFactors![i], input);
        }

        return prices;
    }

    private MonthPrice PriceIn(YearMonth month, LoadFigure spotFactor, PricingInput input)
    {
        var index = input.Market.Observe(Series, month);
        var price = Rounding.ToPrice((index.Value * Euro.MwhToCtPerKwh * spotFactor.Value * Factor) + Markup);

        var basis = index.Basis.And(spotFactor.BasisIn(month));
        if (IsImplied)
        {
            basis = basis.And(Basis.Estimated);
        }

        var step = input.Explains
            ? new HourlyStep(index, spotFactor.Value, spotFactor.Source, spotFactor.Month, Factor, Markup)
            : null;
        return input.PriceOf(price, basis, step);
    }
}

/// <param name="LoadMonth">The month whose hours gave the spot factor; it may be of another year.</param>
public sealed record HourlyStep(
    IndexValue Index,
    decimal SpotFactor,
    LoadSource Source,
    YearMonth LoadMonth,
    decimal Factor,
    decimal Markup
) : PriceStep;
