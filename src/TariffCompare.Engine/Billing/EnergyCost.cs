using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Billing;

/// <summary>A supply at one tariff's prices, before discounts. The bills of its bonus packages share it.</summary>
internal sealed class EnergyCost
{
    private readonly YearCost[] years;

    public EnergyCost(Supply supply, MonthPrice[] prices)
    {
        (Supply, Prices) = (supply, prices);
        years = new YearCost[supply.Period.Years.Length];
        for (var i = 0; i < years.Length; i++)
        {
            var (work, baseFee) = ExactIn(supply.Period.Years[i].FirstSlice, supply.Period.Years[i].EndSlice);
            years[i] = new(work, baseFee, Rounding.ToCent(work), Rounding.ToCent(baseFee));
        }
    }

    public Supply Supply { get; }

    /// <summary>For each calendar month.</summary>
    public MonthPrice[] Prices { get; }

    public ref readonly YearCost OfYear(int year) => ref years[year];

    /// <summary>The exact euros for the slices from <paramref name="first"/> to just before <paramref name="end"/>.</summary>
    public (decimal Work, decimal BaseFee) ExactIn(int first, int end)
    {
        var (cents, fees) = (0m, default(FeeSum));
        for (var i = first; i < end; i++)
        {
            ref readonly var slice = ref Supply.Period.Slices[i];
            ref readonly var price = ref Prices[slice.MonthIndex];
            cents += Supply.Kwh[i] * price.WorkPrice;
            fees.Add(price.BaseFeePerYear, slice.FeeParts);
        }

        return (cents * 0.01m, fees.Euros);
    }

    /// <summary>A contract year's two amounts, exact and as lines of the bill.</summary>
    internal readonly record struct YearCost(decimal ExactWork, decimal ExactBaseFee, decimal Work, decimal BaseFee);
}
