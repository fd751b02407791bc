using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Billing;

/// <summary>A shape at one tariff's prices, before discounts. The bills of all its multiples and bonus packages share it.</summary>
internal sealed class EnergyCost
{
    private readonly ConsumptionShape shape;
    private readonly (decimal Work, decimal BaseFee)[] years;

    public EnergyCost(ConsumptionShape shape, MonthPrice[] prices)
    {
        (this.shape, Prices) = (shape, prices);
        years = new (decimal, decimal)[shape.Period.Years.Length];
        for (var i = 0; i < years.Length; i++)
        {
            years[i] = In(shape.Period.Years[i].FirstSlice, shape.Period.Years[i].EndSlice);
        }

        foreach (ref readonly var price in prices.AsSpan())
        {
            (Basis, CapUnknown) = (Basis.And(price.Basis), CapUnknown || price.CapUnknown);
        }
    }

    /// <summary>For each calendar month.</summary>
    public MonthPrice[] Prices { get; }

    /// <summary>The weakest basis of the prices.</summary>
    public Basis Basis { get; }

    /// <summary>Whether some month was priced without its cap.</summary>
    public bool CapUnknown { get; }

    /// <summary>The exact euros of a contract year.</summary>
    public ref readonly (decimal Work, decimal BaseFee) OfYear(int year) => ref years[year];

    /// <summary>The exact euros of the slices from <paramref name="first"/> to just before <paramref name="end"/>.</summary>
    public (decimal Work, decimal BaseFee) In(int first, int end)
    {
        var (cents, fees) = (0m, default(FeeSum));
        for (var i = first; i < end; i++)
        {
            ref readonly var slice = ref shape.Period.Slices[i];
            ref readonly var price = ref Prices[slice.MonthIndex];
            cents += shape.Kwh[i] * price.WorkPrice;
            fees.Add(price.BaseFeePerYear, slice.FeeParts);
        }

        return (cents * 0.01m, fees.Euros);
    }
}
