using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>The part of a bill that is the same under every tariff: days, kWh, network charges and levies.</summary>
internal sealed class Supply
{
    private const decimal FirstGasZoneKwh = 40_000;

    private readonly (decimal Network, decimal Levies)[] sharedByYear;

    /// <param name="charges">Laid over <paramref name="shape"/>.</param>
    public Supply(ConsumptionShape shape, decimal multiple, decimal annualKwh, ChargeLine[] charges)
    {
        (Shape, Period, Multiple, AnnualKwh, Charges) = (shape, shape.Period, multiple, annualKwh, charges);
        sharedByYear = new (decimal, decimal)[Period.Years.Length];
        foreach (var line in charges)
        {
            UpperZonesUnknown |= line.LacksUpperZones && annualKwh > FirstGasZoneKwh;
            Basis = Basis.And(line.Basis).And(UpperZonesUnknown ? Basis.Estimated : Basis.Published);
            for (var year = 0; year < sharedByYear.Length && !line.DependsOnEnergy; year++)
            {
                ref var sum = ref line.Kind == ChargeKind.Network
                    ? ref sharedByYear[year].Network
                    : ref sharedByYear[year].Levies;
                sum += Rounding.ToCent(line.FixedInYear(year).ExactEuros(this));
            }
        }
    }

    public ConsumptionShape Shape { get; }

    public BillingPeriod Period { get; }

    /// <summary>How many times the shape's kWh are supplied.</summary>
    public decimal Multiple { get; }

    /// <summary>The declared consumption.</summary>
    public decimal AnnualKwh { get; }

    public ChargeLine[] Charges { get; }

    public Basis Basis { get; }

    /// <summary>Whether the consumption reaches gas zones whose network price is not known.</summary>
    public bool UpperZonesUnknown { get; }

    public decimal Kwh => KwhIn(0, Period.Slices.Length);

    /// <summary>The sums of a contract year's rounded lines, except those that depend on the energy cost.</summary>
    public (decimal Network, decimal Levies) SharedCharges(int year) => sharedByYear[year];

    /// <summary>The kWh of the slices from <paramref name="first"/> to just before <paramref name="end"/>.</summary>
    public decimal KwhIn(int first, int end) => Shape.KwhIn(first, end) * Multiple;

    /// <summary>The exact network charges of such slices.</summary>
    public decimal NetworkIn(int first, int end)
    {
        var amount = 0m;
        foreach (var line in Charges)
        {
            amount += line.Kind == ChargeKind.Network ? line.FixedIn(first, end).ExactEuros(this) : 0;
        }

        return amount;
    }

    public decimal[] KwhByMonth()
    {
        var months = new decimal[Period.MonthCount];
        for (var i = 0; i < Period.Slices.Length; i++)
        {
            months[Period.Slices[i].MonthIndex] += Shape.Kwh[i] * Multiple;
        }

        return months;
    }
}
