using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Billing;

/// <summary>
/// A supply at one tariff's prices. Amounts stay exact until each line of a contract year is rounded to the cent.
/// A <c>year</c> is a place among the period's years, from 0.
/// </summary>
internal sealed class Bill
{
    private readonly decimal perksPerYear;

    public Bill(
        Supply supply,
        PriceList prices,
        DiscountRate discount,
        SwitchingBonus? bonus = null,
        decimal perksPerYear = 0
    )
    {
        Supply = supply;
        Prices = prices;
        Discount = discount;
        Bonus = bonus;
        this.perksPerYear = perksPerYear;

        Total = AmountsOf(0);
        PerksGross = PerksOf(0);
        for (var year = 1; year < Years.Length; year++)
        {
            Total += AmountsOf(year);
            PerksGross += PerksOf(year);
        }

        CostAfterPerks = Total.TotalGross - PerksGross;
    }

    public Supply Supply { get; }

    public PriceList Prices { get; }

    public DiscountRate Discount { get; }

    public SwitchingBonus? Bonus { get; }

    public Amounts Total { get; }

    public decimal PerksGross { get; }

    /// <summary>What offers are ranked by.</summary>
    public decimal CostAfterPerks { get; }

    public Basis Basis => Supply.Basis.And(Prices.Basis);

    private ContractYear[] Years => Supply.Period.Years;

    public Bill AtOtherPrices(PriceList prices) => new(Supply, prices, Discount, Bonus);

    public Bill WithoutDiscount() => new(Supply, Prices, DiscountRate.None);

    public Amounts AmountsOf(int year)
    {
        var charges = Supply.SharedIn(year);
        foreach (var line in Supply.Percentages)
        {
            charges = charges.Plus(line.Kind, ChargeAmount(year, line));
        }

        var energy = EnergyLinesOf(year).Net;
        var vat = Vat.On(energy + charges.NetworkNet + charges.LeviesNet);
        return new Amounts(energy, charges.NetworkNet, charges.LeviesNet, vat);
    }

    public decimal PerksOf(int year)
    {
        if (perksPerYear == 0)
        {
            return 0;
        }

        return Rounding.ToCent(perksPerYear * Years[year].Billed.Length / Years[year].Whole.Length);
    }

    public EnergyLines EnergyLinesOf(int year)
    {
        var cost = EnergyCost.OfYear(year, Supply.Kwh, Prices);
        var discount = ExactDiscount(year, Years[year].Slices, cost);
        return new EnergyLines(Rounding.ToCent(cost.Work), Rounding.ToCent(cost.BaseFee), Rounding.ToCent(discount));
    }

    public decimal ChargeAmount(int year, ChargeLine line) =>
        Rounding.ToCent(ExactCharge(year, line, Years[year].Slices));

    /// <summary>A line's exact euros for some slices of one contract year.</summary>
    public decimal ExactCharge(int year, ChargeLine line, SliceRange slices) =>
        line.FixedIn(slices) + line.PercentageIn(slices, part => ExactEnergy(year, part), Supply.NetworkIn);

    /// <summary>The exact energy cost after the discount, for some slices of one contract year.</summary>
    public decimal ExactEnergy(int year, SliceRange slices)
    {
        var cost = EnergyCost.Of(slices, Supply.Kwh, Prices);
        return cost.Work + cost.BaseFee - ExactDiscount(year, slices, cost);
    }

    /// <summary>Each calendar month's gross euros, unrounded.</summary>
    public decimal[] ExactGrossByMonth()
    {
        var months = new decimal[Supply.Period.MonthCount];
        for (var year = 0; year < Years.Length; year++)
        {
            foreach (var slice in Years[year].Slices.Indices)
            {
                var month = Supply.Period.Slices[slice].MonthIndex;
                months[month] += Vat.Add(ExactNet(year, SliceRange.Only(slice)));
            }
        }

        return months;
    }

    private decimal ExactNet(int year, SliceRange slices) =>
        ExactEnergy(year, slices) + Supply.Charges.Sum(line => ExactCharge(year, line, slices));

    private decimal ExactDiscount(int year, SliceRange slices, EnergyCost cost)
    {
        if (Years[year].Number > 1)
        {
            return 0;
        }

        var share = Discount.Off(cost.Work, cost.BaseFee);
        return Bonus is null ? share : share + BonusAmount.In(slices, Bonus, Supply.Kwh, Prices);
    }
}

/// <summary>The supplier's lines of one contract year, each rounded to the cent.</summary>
internal readonly record struct EnergyLines(decimal Work, decimal BaseFee, decimal Discount)
{
    public decimal Net => Work + BaseFee - Discount;
}
