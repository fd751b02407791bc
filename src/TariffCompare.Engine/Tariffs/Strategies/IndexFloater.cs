using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>Any series' value of an earlier month, as ct/kWh, times a factor, plus a markup.</summary>
public sealed record IndexFloater : Floater
{
    public required IndexSeries Series { get; init; }

    public required int LagMonths { get; init; }

    public required decimal Factor { get; init; }

    public required decimal Markup { get; init; }

    /// <summary>Whether the formula was worked out from one month's price, and not stated by the supplier.</summary>
    public bool IsImplied { get; init; }

    /// <summary>The work price that a market list showed. The formula prices that month too.</summary>
    public decimal? SeenPrice { get; init; }

    internal override bool HasImpliedFormula => IsImplied;

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [Series];

    /// <summary>The price before the markup. Index points count like EUR/MWh.</summary>
    internal decimal ShareOf(IndexValue index)
    {
        var ctPerKwh = index.Series.Unit == IndexUnit.CtPerKwh ? index.Value : index.Value * Euro.MwhToCtPerKwh;
        return ctPerKwh * Factor;
    }

    private protected override MonthPrice Formula(YearMonth month, MonthPrice? previous, PricingInput input)
    {
        var index = input.Market.Observe(Series, month.Plus(-LagMonths));
        var price = Rounding.ToPrice(ShareOf(index) + Markup);
        var basis = IsImplied ? index.Basis.And(Basis.Estimated) : index.Basis;
        return input.PriceOf(price, basis, input.Explains ? new IndexStep(index, Factor, Markup) : null);
    }
}

public sealed record IndexStep(IndexValue Index, decimal Factor, decimal Markup) : PriceStep;
