using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>One network charge or levy over a shape's period. It works in runs: slices in a row that take the same dated row.</summary>
internal sealed class ChargeLine
{
    private readonly ChargeTimeline timeline;
    private readonly ConsumptionShape shape;
    private readonly FixedCharge[] years;

    public ChargeLine(ChargeTimeline timeline, ConsumptionShape shape)
    {
        (this.timeline, this.shape, Kind) = (timeline, shape, timeline.Kind);
        for (var first = 0; first < shape.Kwh.Length; )
        {
            var (row, end) = RunFrom(first, shape.Kwh.Length);
            IsCarriedOver |= IsOutsideDates(row, first, end);
            LacksUpperZones |= row.LacksUpperZones;
            DependsOnEnergy |= row.Unit is ChargeUnit.PercentOfEnergy or ChargeUnit.PercentOfEnergyAndNetwork;
            Basis = Basis.And(IsCarriedOver ? Basis.Estimated : Basis.Published).And(row.Basis);
            first = end;
        }

        years = Array.ConvertAll(shape.Period.Years, year => FixedIn(year.FirstSlice, year.EndSlice));
    }

    public ChargeKind Kind { get; }

    public string Name => timeline.Name;

    /// <summary>For a consumption within the known zones.</summary>
    public Basis Basis { get; }

    /// <summary>Whether some month takes a row from other dates.</summary>
    public bool IsCarriedOver { get; }

    public bool LacksUpperZones { get; }

    /// <summary>Whether the amount differs between tariffs, being a percentage of their energy cost.</summary>
    public bool DependsOnEnergy { get; }

    public ChargeRate RateIn(int slice, Supply supply)
    {
        var (row, end) = RunFrom(slice, slice + 1);
        var basis =
            IsOutsideDates(row, slice, end) || (row.LacksUpperZones && supply.UpperZonesUnknown)
                ? Basis.Estimated
                : Basis.Published;
        return new(row.RateFor(supply.AnnualKwh), row.Unit, basis.And(row.Basis), row.Source);
    }

    public FixedCharge FixedInYear(int year) => years[year];

    /// <summary>All but the percentages, for the slices from <paramref name="first"/> to just before <paramref name="end"/>.</summary>
    public FixedCharge FixedIn(int first, int end)
    {
        (Charge, decimal)[] perKwh = [];
        var fees = default(FeeSum);
        while (first < end)
        {
            var (row, runEnd) = RunFrom(first, end);
            if (row.Unit == ChargeUnit.CtPerKwh)
            {
                // Dividing drops trailing zeros, which every bill would otherwise have to round away.
                perKwh = [.. perKwh, (row, shape.KwhIn(first, runEnd) / 100.000_000_000_000m)];
            }
            else if (row.Unit == ChargeUnit.EurPerYear)
            {
                fees.Add(row.Zones[0].Value, shape.Period.FeePartsIn(first, runEnd));
            }

            first = runEnd;
        }

        return new(fees.Euros, perKwh);
    }

    /// <summary>The exact euros that a percentage takes from the net amounts of some slices of one contract year.</summary>
    /// <param name="energyIn">The exact energy cost after discounts of the slices from one to just before another.</param>
    public decimal PercentAmount(int first, int end, Supply supply, Func<int, int, decimal> energyIn)
    {
        var amount = 0m;
        while (first < end)
        {
            var (row, runEnd) = RunFrom(first, end);
            amount +=
                row.RateFor(supply.AnnualKwh)
                * row.Unit switch
                {
                    ChargeUnit.PercentOfEnergy => energyIn(first, runEnd),
                    ChargeUnit.PercentOfEnergyAndNetwork => energyIn(first, runEnd) + supply.NetworkIn(first, runEnd),
                    _ => 0,
                };
            first = runEnd;
        }

        return amount * 0.01m;
    }

    private (Charge Row, int End) RunFrom(int first, int limit)
    {
        var slices = shape.Period.Slices;
        var (row, endMonth) = timeline.RowFor(slices[first].MonthOrdinal);
        var end = limit;
        while (slices[end - 1].MonthOrdinal >= endMonth)
        {
            end--;
        }

        return (row, end);
    }

    private bool IsOutsideDates(Charge row, int first, int end) =>
        shape.Period.Slices[end - 1].Last > row.ValidTo || shape.Period.Slices[first].First < row.ValidFrom;
}

/// <summary>The net rate that a charge has for this customer.</summary>
public readonly record struct ChargeRate(decimal Value, ChargeUnit Unit, Basis Basis, string Source);
