using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>The part of a bill that is the same under every tariff: days, kWh, network charges and levies.</summary>
internal sealed class Supply
{
    private readonly Amounts[] sharedByYear;

    /// <param name="annualKwh">The declared consumption, which decides the network zones.</param>
    public Supply(BilledKwh kwh, decimal annualKwh, ChargeTimeline[] charges)
    {
        Kwh = kwh;
        Charges = Array.ConvertAll(charges, timeline => new ChargeLine(timeline, kwh, annualKwh));
        Percentages = Array.FindAll(Charges, line => line.DependsOnEnergy);
        foreach (var line in Charges)
        {
            Basis = Basis.And(line.Basis);
        }

        sharedByYear = Array.ConvertAll(Period.Years, SharedLinesOf);
    }

    public BilledKwh Kwh { get; }

    public BillingPeriod Period => Kwh.Period;

    public ChargeLine[] Charges { get; }

    /// <summary>Those of <see cref="Charges"/> that depend on the energy cost, and so on the tariff.</summary>
    public ChargeLine[] Percentages { get; }

    public Basis Basis { get; }

    /// <summary>A contract year's network charges and levies, without <see cref="Percentages"/>.</summary>
    public Amounts SharedIn(int year) => sharedByYear[year];

    /// <summary>The exact network charges of some slices.</summary>
    public decimal NetworkIn(SliceRange slices) =>
        Charges.Where(line => line.Kind == ChargeKind.Network).Sum(line => line.FixedIn(slices));

    // A bill prints each line in cents, so the lines are rounded before they are added.
    private Amounts SharedLinesOf(ContractYear year)
    {
        var amounts = default(Amounts);
        foreach (var line in Charges.Where(line => !line.DependsOnEnergy))
        {
            amounts = amounts.Plus(line.Kind, Rounding.ToCent(line.FixedIn(year.Slices)));
        }

        return amounts;
    }
}
