using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>The part of a bill that is the same under every tariff: days, kWh, network charges and levies.</summary>
internal sealed class Supply
{
    private readonly Amounts[] sharedByYear;

    /// <param name="annualKwh">The declared consumption, which decides the network zones.</param>
    /// <param name="offPeak">Null unless the meter reports quarter hours.</param>
    public Supply(BilledKwh kwh, decimal annualKwh, ChargeTimeline[] charges, OffPeakDiscount? offPeak = null)
    {
        Kwh = kwh;
        Charges = [.. LinesOf(charges, annualKwh, offPeak)];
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

    private IEnumerable<ChargeLine> LinesOf(ChargeTimeline[] charges, decimal annualKwh, OffPeakDiscount? offPeak)
    {
        foreach (var timeline in charges)
        {
            var line = new ChargeLine(ChargeRun.Over(Period, timeline, annualKwh), Kwh, annualKwh);
            yield return line;

            if (OffPeakDiscount.AppliesTo(line) && offPeak?.RunsOver(Period, line.Runs) is { Count: > 0 } discounted)
            {
                yield return new ChargeLine(discounted, Kwh, annualKwh);
            }
        }
    }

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
