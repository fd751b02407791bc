using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Billing;

/// <summary>The monthly prepayment (Teilzahlungsbetrag) that a supplier would ask for.</summary>
public sealed record Instalment(InstalmentRule Rule, decimal Gross, Basis Basis)
{
    /// <param name="firstYear">The bill of the whole first contract year.</param>
    internal static Instalment Of(Bill firstYear, InstalmentRule rule)
    {
        var bill = rule switch
        {
            InstalmentRule.FirstMonthPriceAllYear => new(
                firstYear.Supply,
                new(firstYear.Supply.Shape, [.. firstYear.Prices.Select(_ => firstYear.Prices[0])]),
                firstYear.Discount
            ),
            InstalmentRule.TotalBeforeDiscount => new(firstYear.Supply, firstYear.Energy, DiscountRate.None),
            _ => firstYear,
        };
        var (yearly, basis) =
            rule == InstalmentRule.EnergyOnly
                ? (bill.Total.EnergyNet + Vat.On(bill.Total.EnergyNet), bill.Energy.Basis)
                : (bill.Total.TotalGross, bill.Basis);
        return new(rule, Rounding.ToCent(yearly / 12), basis);
    }
}
