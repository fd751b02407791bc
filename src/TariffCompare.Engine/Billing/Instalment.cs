using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Billing;

/// <summary>The monthly prepayment (Teilzahlungsbetrag) that a supplier would ask for.</summary>
public sealed record Instalment(InstalmentRule Rule, decimal Gross, Basis Basis)
{
    /// <param name="firstYear">The bill of the whole first contract year.</param>
    internal static Instalment Of(Bill firstYear, InstalmentRule rule)
    {
        if (rule == InstalmentRule.EnergyOnly)
        {
            var energy = firstYear.Total.EnergyNet;
            return new Instalment(rule, Twelfth(energy + Vat.On(energy)), firstYear.Prices.Basis);
        }

        var firstPrice = firstYear.Prices[0];
        var bill = rule switch
        {
            InstalmentRule.FirstMonthPriceAllYear => firstYear.AtOtherPrices(firstYear.Prices.With(_ => firstPrice)),
            InstalmentRule.TotalBeforeDiscount => firstYear.WithoutDiscount(),
            _ => firstYear,
        };
        return new Instalment(rule, Twelfth(bill.Total.TotalGross), bill.Basis);
    }

    private static decimal Twelfth(decimal yearly) => Rounding.ToCent(yearly / 12);
}
