using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>One work price throughout. After a guarantee has ended, keeping it is a forecast.</summary>
public sealed record FixedPrice : PricingStrategy
{
    public required decimal WorkPrice { get; init; }

    /// <summary>Null when the price is simply taken as given, as for one's own contract.</summary>
    public int? GuaranteeMonths { get; init; }

    internal override int? GuaranteedMonths => GuaranteeMonths;

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [];

    internal override MonthPrice[] Price(PricingInput input)
    {
        var guaranteeEnd = GuaranteeMonths is { } months
            ? input.ContractStart.PlusMonths(months)
            : LocalDate.MaxIsoValue;
        var prices = new MonthPrice[input.MonthCount];
        for (var i = 0; i < prices.Length; i++)
        {
            var holds = input.FirstMonth.Plus(i).OnDayOfMonth(1) < guaranteeEnd;
            var basis = holds ? Basis.Published : Basis.Forecast;
            prices[i] = input.PriceOf(WorkPrice, basis, input.Explains ? new FixedStep(GuaranteeEnded: !holds) : null);
        }

        return prices;
    }
}

public sealed record FixedStep(bool GuaranteeEnded) : PriceStep;
