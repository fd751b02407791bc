using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>One network charge or levy over one household's period.</summary>
internal sealed class ChargeLine
{
    private const decimal FirstGasZoneKwh = 40_000;

    private readonly BilledKwh kwh;
    private readonly decimal annualKwh;
    private readonly List<ChargeRun> runs;

    /// <param name="runs">At least one, all of the same charge.</param>
    /// <exception cref="NotSupportedException">A row has a unit that no bill knows.</exception>
    public ChargeLine(List<ChargeRun> runs, BilledKwh kwh, decimal annualKwh)
    {
        this.runs = runs;
        this.kwh = kwh;
        this.annualKwh = annualKwh;
        foreach (var run in runs)
        {
            DependsOnEnergy |= IsPercentage(run.Row);
            IsCarriedOver |= IsOutsideDates(run.Row, run.Slices);
            UpperZonesUnknown |= ReachesUnknownZones(run.Row);
            Basis = Basis.And(BasisOf(run.Row, run.Slices));
        }
    }

    public ChargeKind Kind => runs[0].Row.Kind;

    public string Name => runs[0].Row.Name;

    public IReadOnlyList<ChargeRun> Runs => runs;

    public Basis Basis { get; }

    /// <summary>Whether some month takes a row from other dates.</summary>
    public bool IsCarriedOver { get; }

    /// <summary>Whether the consumption reaches gas zones whose network price is not known.</summary>
    public bool UpperZonesUnknown { get; }

    /// <summary>Whether the amount differs between tariffs, being a percentage of their energy cost.</summary>
    public bool DependsOnEnergy { get; }

    /// <summary>One for each of the slices in which the charge holds.</summary>
    public IEnumerable<ChargeRate> RatesIn(SliceRange slices)
    {
        foreach (var run in runs)
        {
            var covered = run.Slices.Overlap(slices);
            for (var slice = covered.First; slice < covered.End; slice++)
            {
                var basis = BasisOf(run.Row, SliceRange.Only(slice));
                yield return new ChargeRate(run.Rate, run.Row.Unit, basis, run.Row.Source);
            }
        }
    }

    /// <summary>The exact euros of all rows but the percentages, which are the same under every tariff.</summary>
    public decimal FixedIn(SliceRange slices)
    {
        var cents = 0m;
        var feeTimesParts = 0m;
        foreach (var run in runs)
        {
            var covered = run.Slices.Overlap(slices);
            if (covered.IsEmpty)
            {
                continue;
            }

            if (run.Row.Unit == ChargeUnit.CtPerKwh)
            {
                cents += run.Rate * run.KwhOf(kwh.In(covered));
            }
            else if (run.Row.Unit == ChargeUnit.EurPerYear)
            {
                feeTimesParts += run.Rate * kwh.Period.FeePartsIn(covered);
            }
        }

        return (cents * Euro.PerCent) + YearlyFee.ToEuros(feeTimesParts);
    }

    /// <summary>The exact euros of the rows that are percentages.</summary>
    /// <param name="energyIn">The exact energy cost of some slices, after discounts.</param>
    /// <param name="networkIn">The exact network charges of some slices.</param>
    public decimal PercentageIn(
        SliceRange slices,
        Func<SliceRange, decimal> energyIn,
        Func<SliceRange, decimal> networkIn
    )
    {
        var cents = 0m;
        foreach (var run in runs)
        {
            var covered = run.Slices.Overlap(slices);
            if (covered.IsEmpty || !IsPercentage(run.Row))
            {
                continue;
            }

            var network = run.Row.Unit == ChargeUnit.PercentOfEnergyAndNetwork ? networkIn(covered) : 0;
            cents += run.Rate * (energyIn(covered) + network);
        }

        return cents * Euro.PerCent;
    }

    private static bool IsPercentage(Charge row) =>
        row.Unit switch
        {
            ChargeUnit.CtPerKwh or ChargeUnit.EurPerYear => false,
            ChargeUnit.PercentOfEnergy or ChargeUnit.PercentOfEnergyAndNetwork => true,
            _ => throw new NotSupportedException($"The charge {row.Name} has the unknown unit {row.Unit}."),
        };

    private Basis BasisOf(Charge row, SliceRange slices)
    {
        var isStandIn = IsOutsideDates(row, slices) || ReachesUnknownZones(row);
        return isStandIn ? row.Basis.And(Basis.Estimated) : row.Basis;
    }

    private bool ReachesUnknownZones(Charge row) => row.LacksUpperZones && annualKwh > FirstGasZoneKwh;

    private bool IsOutsideDates(Charge row, SliceRange slices)
    {
        var billed = slices.Of(kwh.Period.Slices);
        return billed[0].First < row.ValidFrom || billed[^1].Last > row.ValidTo;
    }
}

/// <summary>The net rate that a charge has for this customer.</summary>
public readonly record struct ChargeRate(decimal Value, ChargeUnit Unit, Basis Basis, string Source);
