using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Billing;

internal static class BonusAmount
{
    /// <summary>The exact euros that a bonus takes off some slices of the first contract year.</summary>
    public static decimal In(SliceRange slices, SwitchingBonus bonus, BilledKwh kwh, PriceList prices)
    {
        var running = UpTo(bonus.Until, slices, kwh.Period);
        var offWork = bonus.OffWork(EnergyCost.Of(running, kwh, prices).Work);
        var offEachKwh = (bonus.CtPerKwh ?? 0) * kwh.In(running) * Euro.PerCent;

        var firstYear = kwh.Period.Years[0];
        var completesTheYear = firstYear.Billed == firstYear.Whole && slices.End == firstYear.Slices.End;
        var once = completesTheYear ? bonus.Euros ?? 0 : 0;
        return offWork + offEachKwh + once;
    }

    private static SliceRange UpTo(YearMonth? lastMonth, SliceRange slices, BillingPeriod period)
    {
        var end = slices.End;
        while (end > slices.First && period.Slices[end - 1].Month > lastMonth)
        {
            end--;
        }

        return slices with
        {
            End = end,
        };
    }
}
