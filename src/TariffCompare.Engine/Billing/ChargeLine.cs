using TariffCompare.Engine.Charges;

namespace TariffCompare.Engine.Billing;

/// <summary>One network charge or levy over a period. It works in runs: slices in a row that take the same dated row.</summary>
internal sealed class ChargeLine
{
    private const decimal FirstGasZoneKwh = 40_000;

    private readonly ChargeTimeline timeline;
    private readonly Supply supply;

    public ChargeLine(ChargeTimeline timeline, Supply supply)
    {
        (this.timeline, this.supply) = (timeline, supply);
        for (var first = 0; first < supply.Kwh.Length;)
        {
            var (row, end) = RunFrom(first, supply.Kwh.Length);
            IsCarriedOver |= IsOutsideDates(row, first, end);
            UpperZonesUnknown |= LacksUpperZones(row);
            DependsOnEnergy |= row.Unit is ChargeUnit.PercentOfEnergy or ChargeUnit.PercentOfEnergyAndNetwork;
            Basis = Basis.And(IsCarriedOver || UpperZonesUnknown ? Basis.Estimated : Basis.Published).And(row.Basis);
            first = end;
        }
    }

    public ChargeKind Kind => timeline.Kind;

    public string Name => timeline.Name;

    public Basis Basis { get; }

    /// <summary>Whether some month takes a row from other dates.</summary>
    public bool IsCarriedOver { get; }

    public bool UpperZonesUnknown { get; }

    /// <summary>Whether the amount differs between tariffs, being a percentage of their energy cost.</summary>
    public bool DependsOnEnergy { get; }

    public ChargeRate RateIn(int slice)
    {
        var (row, end) = RunFrom(slice, slice + 1);
        var basis = IsOutsideDates(row, slice, end) || LacksUpperZones(row) ? Basis.Estimated : Basis.Published;
        return new(row.RateFor(supply.AnnualKwh), row.Unit, basis.And(row.Basis), row.Source);
    }

    /// <summary>The exact euros for the slices from <paramref name="first"/> to just before <paramref name="end"/>, without any percentage.</summary>
    public decimal FixedAmount(int first, int end)
    {
        var (cents, fees) = (0m, default(FeeSum));
        while (first < end)
        {
            var (row, runEnd) = RunFrom(first, end);
            if (row.Unit == ChargeUnit.CtPerKwh)
            {
                cents += row.RateFor(supply.AnnualKwh) * supply.KwhIn(first, runEnd);
            }
            else if (row.Unit == ChargeUnit.EurPerYear)
            {
                fees.Add(row.RateFor(supply.AnnualKwh), supply.Period.FeePartsIn(first, runEnd));
            }

            first = runEnd;
        }

        return (cents * 0.01m) + fees.Euros;
    }

    /// <summary>The exact euros that a percentage takes from the net amounts of some slices of one contract year.</summary>
    /// <param name="energyIn">The exact energy cost after discounts of the slices from one to just before another.</param>
    public decimal PercentAmount(int first, int end, Func<int, int, decimal> energyIn)
    {
        var amount = 0m;
        while (first < end)
        {
            var (row, runEnd) = RunFrom(first, end);
            amount += row.RateFor(supply.AnnualKwh) * row.Unit switch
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
        var slices = supply.Period.Slices;
        var (row, endMonth) = timeline.RowFor(slices[first].MonthOrdinal);
        var end = limit;
        while (slices[end - 1].MonthOrdinal >= endMonth)
        {
            end--;
        }

        return (row, end);
    }

    private bool IsOutsideDates(Charge row, int first, int end) =>
        supply.Period.Slices[end - 1].Last > row.ValidTo || supply.Period.Slices[first].First < row.ValidFrom;

    private bool LacksUpperZones(Charge row) =>
        row is { Kind: ChargeKind.Network, Commodity: Commodity.Gas, Unit: ChargeUnit.CtPerKwh, Zones.Count: 1 } && supply.AnnualKwh > FirstGasZoneKwh;
}

/// <summary>The net rate that a charge has for this customer.</summary>
public readonly record struct ChargeRate(decimal Value, ChargeUnit Unit, Basis Basis, string Source);
