using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Billing;

/// <summary>The exact euros of some kWh at one tariff's prices, before discounts.</summary>
internal readonly record struct EnergyCost(decimal Work, decimal BaseFee)
{
    public static EnergyCost OfYear(int year, BilledKwh kwh, PriceList prices)
    {
        var slices = kwh.Period.Years[year].Slices;
        var work = prices.HasOneWorkPrice
            ? kwh.InYear(year) * prices[0].WorkPrice * Euro.PerCent
            : WorkIn(slices, kwh, prices);
        return new EnergyCost(work, BaseFeeIn(slices, kwh.Period, prices));
    }

    public static EnergyCost Of(SliceRange slices, BilledKwh kwh, PriceList prices) =>
        new(WorkIn(slices, kwh, prices), BaseFeeIn(slices, kwh.Period, prices));

    private static decimal WorkIn(SliceRange slices, BilledKwh kwh, PriceList prices)
    {
        var cents = 0m;
        for (var slice = slices.First; slice < slices.End; slice++)
        {
            var month = kwh.Period.Slices[slice].MonthIndex;
            cents += kwh.InSlice(slice) * prices[month].WorkPrice;
        }

        return cents * Euro.PerCent;
    }

    private static decimal BaseFeeIn(SliceRange slices, BillingPeriod period, PriceList prices)
    {
        if (prices.HasOneBaseFee)
        {
            return YearlyFee.ForParts(prices[0].BaseFeePerYear, period.FeePartsIn(slices));
        }

        var feeTimesParts = 0m;
        foreach (var slice in slices.Of(period.Slices))
        {
            feeTimesParts += prices[slice.MonthIndex].BaseFeePerYear * slice.FeeParts;
        }

        return YearlyFee.ToEuros(feeTimesParts);
    }
}
