using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Billing;

/// <summary>One tariff's bill. Amounts stay exact until each line of a contract year is rounded to the cent.</summary>
internal sealed class Bill
{
    private readonly decimal perksPerYear;

    public Bill(Supply supply, MonthPrice[] prices, DiscountRate discount, decimal perksPerYear = 0)
    {
        (Supply, Prices, Discount, this.perksPerYear) = (supply, prices, discount, perksPerYear);
        for (var year = 0; year < supply.Period.Years.Length; year++)
        {
            Total += AmountsOf(year);
            PerksGross += PerksOf(year);
        }
    }

    public Supply Supply { get; }

    /// <summary>For each calendar month.</summary>
    public MonthPrice[] Prices { get; }

    public DiscountRate Discount { get; }

    public Amounts Total { get; }

    public decimal PerksGross { get; }

    /// <summary>What offers are ranked by.</summary>
    public decimal CostAfterPerks => Total.TotalGross - PerksGross;

    public Basis Basis => Prices.Aggregate(Supply.Basis, (basis, price) => basis.And(price.Basis));

    public Amounts AmountsOf(int year)
    {
        var (work, baseFee, discount) = EnergyLines(year);
        decimal network = 0, levies = 0;
        for (var line = 0; line < Supply.Charges.Length; line++)
        {
            if (Supply.Charges[line].Kind == ChargeKind.Network)
            {
                network += ChargeAmount(year, line);
            }
            else
            {
                levies += ChargeAmount(year, line);
            }
        }

        var energy = work + baseFee - discount;
        return new(energy, network, levies, Vat.On(energy + network + levies));
    }

    public decimal PerksOf(int year) => perksPerYear == 0
        ? 0
        : Rounding.ToCent(perksPerYear * Supply.Period.Years[year].Billed.Length / Supply.Period.Years[year].Whole.Length);

    public (decimal Work, decimal BaseFee, decimal Discount) EnergyLines(int year)
    {
        var contractYear = Supply.Period.Years[year];
        var (work, baseFee, discount) = ExactEnergy(contractYear, contractYear.FirstSlice, contractYear.EndSlice);
        return (Rounding.ToCent(work), Rounding.ToCent(baseFee), Rounding.ToCent(discount));
    }

    public decimal ChargeAmount(int year, int line)
    {
        var amount = Supply.FixedAmount(year, line);
        if (Supply.Charges[line].DependsOnEnergy)
        {
            var contractYear = Supply.Period.Years[year];
            for (var slice = contractYear.FirstSlice; slice < contractYear.EndSlice; slice++)
            {
                amount += Supply.Charges[line].PercentAmount(slice, ExactEnergyIn(contractYear, slice), Supply.NetworkIn(slice));
            }
        }

        return Rounding.ToCent(amount);
    }

    /// <summary>One slice's exact energy cost after the discount.</summary>
    public decimal ExactEnergyIn(ContractYear year, int slice)
    {
        var (work, baseFee, discount) = ExactEnergy(year, slice, slice + 1);
        return work + baseFee - discount;
    }

    private (decimal Work, decimal BaseFee, decimal Discount) ExactEnergy(ContractYear year, int first, int end)
    {
        decimal cents = 0, feeParts = 0;
        for (var i = first; i < end; i++)
        {
            ref readonly var slice = ref Supply.Period.Slices[i];
            ref readonly var price = ref Prices[slice.MonthIndex];
            cents += Supply.Kwh[i] * price.WorkPrice;
            feeParts += price.BaseFeePerYear * slice.FeeParts;
        }

        var (work, baseFee) = (cents * 0.01m, feeParts / Slice.PartsPerYear);
        return (work, baseFee, year.Number == 1 ? Discount.Off(work, baseFee) : 0);
    }
}
