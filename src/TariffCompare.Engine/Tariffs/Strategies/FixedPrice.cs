using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>One work price throughout. After a guarantee has ended, keeping it is a forecast.</summary>
public sealed record FixedPrice : PricingStrategy
{
    public required decimal WorkPrice { get; init; }

    /// <summary>Null when the price is simply taken as given, as for one's own contract.</summary>
    public int? GuaranteeMonths { get; init; }

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [];

    internal override MonthPrice[] Price(PricingContext context)
    {
        var guaranteeEnd = GuaranteeMonths is { } months
            ? context.ContractStart.PlusMonths(months)
            : LocalDate.MaxIsoValue;
        var prices = new MonthPrice[context.MonthCount];
        for (var i = 0; i < prices.Length; i++)
        {
            var holds = context.FirstMonth.Plus(i).OnDayOfMonth(1) < guaranteeEnd;
            prices[i] = new(
                WorkPrice,
                context.BaseFeePerYear,
                holds ? Basis.Published : Basis.Forecast,
                context.Explains ? new FixedStep(!holds) : null
            );
        }

        return prices;
    }
}

public sealed record FixedStep(bool GuaranteeEnded) : PriceStep;
