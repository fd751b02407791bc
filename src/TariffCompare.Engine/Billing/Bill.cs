using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Billing;

/// <summary>One tariff's bill. Amounts stay exact until each line of a contract year is rounded to the cent.</summary>
internal sealed class Bill
{
    private readonly decimal perksPerYear;

    /// <param name="energy">That of the supply's shape.</param>
    public Bill(Supply supply, EnergyCost energy, DiscountRate discount, decimal perksPerYear = 0)
    {
        (Supply, Energy, Discount, this.perksPerYear) = (supply, energy, discount, perksPerYear);
        Total = AmountsOf(0);
        PerksGross = PerksOf(0);
        for (var year = 1; year < Supply.Period.Years.Length; year++)
        {
            Total += AmountsOf(year);
            PerksGross += PerksOf(year);
        }

        CostAfterPerks = Total.TotalGross - PerksGross;
    }

    public EnergyCost Energy { get; }

    public Supply Supply { get; }

    /// <summary>For each calendar month.</summary>
    public MonthPrice[] Prices => Energy.Prices;

    public DiscountRate Discount { get; }

    public Amounts Total { get; }

    public decimal PerksGross { get; }

    /// <summary>What offers are ranked by.</summary>
    public decimal CostAfterPerks { get; }

    public Basis Basis => Supply.Basis.And(Energy.Basis);

    public Amounts AmountsOf(int year)
    {
        var (network, levies) = Supply.SharedCharges(year);
        foreach (var line in Supply.Charges)
        {
            if (line.DependsOnEnergy)
            {
                ref var sum = ref line.Kind == ChargeKind.Network ? ref network : ref levies;
                sum += ChargeAmount(year, line);
            }
        }

        var (work, baseFee, discount) = EnergyLinesOf(year);
        var energy = work + baseFee - discount;
        return new(energy, network, levies, Vat.On(energy + network + levies));
    }

    public decimal PerksOf(int year) =>
        perksPerYear == 0
            ? 0
            : Rounding.ToCent(
                perksPerYear * Supply.Period.Years[year].Billed.Length / Supply.Period.Years[year].Whole.Length
            );

    public (decimal Work, decimal BaseFee, decimal Discount) EnergyLinesOf(int year)
    {
        var (work, baseFee) = (Energy.OfYear(year).Work * Supply.Multiple, Energy.OfYear(year).BaseFee);
        return (Rounding.ToCent(work), Rounding.ToCent(baseFee), Rounding.ToCent(ExactDiscount(year, work, baseFee)));
    }

    public decimal ChargeAmount(int year, ChargeLine line) =>
        Rounding.ToCent(
            ExactCharge(year, line, Supply.Period.Years[year].FirstSlice, Supply.Period.Years[year].EndSlice)
        );

    /// <summary>A line's exact euros for a contract year's slices from <paramref name="first"/> to just before <paramref name="end"/>.</summary>
    public decimal ExactCharge(int year, ChargeLine line, int first, int end) =>
        line.FixedIn(first, end).ExactEuros(Supply)
        + (
            line.DependsOnEnergy ? line.PercentAmount(first, end, Supply, (from, to) => ExactEnergy(year, from, to)) : 0
        );

    /// <summary>The exact energy cost after the discount, for such slices.</summary>
    public decimal ExactEnergy(int year, int first, int end)
    {
        var (work, baseFee) = Energy.In(first, end);
        work *= Supply.Multiple;
        return work + baseFee - ExactDiscount(year, work, baseFee);
    }

    /// <summary>Each calendar month's gross euros, unrounded.</summary>
    public decimal[] ExactGrossByMonth()
    {
        var months = new decimal[Supply.Period.MonthCount];
        foreach (var (index, year) in Supply.Period.Years.Index())
        {
            for (var slice = year.FirstSlice; slice < year.EndSlice; slice++)
            {
                var net = ExactEnergy(index, slice, slice + 1);
                foreach (var line in Supply.Charges)
                {
                    net += ExactCharge(index, line, slice, slice + 1);
                }

                months[Supply.Period.Slices[slice].MonthIndex] += Vat.Add(net);
            }
        }

        return months;
    }

    private decimal ExactDiscount(int year, decimal work, decimal baseFee) =>
        Supply.Period.Years[year].Number == 1 ? Discount.Off(work, baseFee) : 0;
}
