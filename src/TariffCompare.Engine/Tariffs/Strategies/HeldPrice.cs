using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>A listed offer's work price, held throughout. Outside a known guarantee that is an estimate.</summary>
public sealed record HeldPrice : PricingStrategy
{
    public required decimal WorkPrice { get; init; }

    /// <summary><see cref="OfferKind.MonthlyIndex"/> stands for a floater whose formula is not known.</summary>
    public required OfferKind ListedAs { get; init; }

    /// <summary>Null if not known.</summary>
    public int? GuaranteeMonths { get; init; }

    internal override OfferKind OfferKind => ListedAs;

    internal override int? GuaranteedMonths => ListedAs == OfferKind.MonthlyIndex ? null : GuaranteeMonths;

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [];

    internal override PriceDoubt? DoubtWithin(int months)
    {
        if (ListedAs == OfferKind.MonthlyIndex)
        {
            return PriceDoubt.FormulaUnknown;
        }

        if (GuaranteeMonths > 0)
        {
            return GuaranteeMonths < months ? PriceDoubt.GuaranteeEnds : null;
        }

        return ListedAs == OfferKind.Variable ? PriceDoubt.MayChange : PriceDoubt.GuaranteeUnknown;
    }

    internal override MonthPrice[] Price(PricingInput input)
    {
        var prices = new MonthPrice[input.MonthCount];
        for (var i = 0; i < prices.Length; i++)
        {
            var isGuaranteed = IsGuaranteedIn(input.FirstMonth.Plus(i), input.ContractStart);
            var step = input.Explains ? new ListedStep(isGuaranteed) : null;
            prices[i] = input.PriceOf(WorkPrice, isGuaranteed ? Basis.Published : Basis.Estimated, step);
        }

        return prices;
    }

    private bool IsGuaranteedIn(YearMonth month, LocalDate contractStart) =>
        GuaranteedMonths is > 0 and { } months && month.OnDayOfMonth(1) < contractStart.PlusMonths(months);
}

/// <summary>The price as a market list gave it.</summary>
public sealed record ListedStep(bool IsGuaranteed) : PriceStep;
