using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>One network charge or levy over a period: the row and rate that each slice takes.</summary>
internal sealed class ChargeLine
{
    private const decimal FirstGasZoneKwh = 40_000;

    private readonly BillingPeriod period;
    private readonly decimal[] kwh;

    public ChargeLine(ChargeTimeline timeline, BillingPeriod period, decimal[] kwh, decimal annualKwh)
    {
        (this.period, this.kwh) = (period, kwh);
        (Kind, Name) = (timeline.Kind, timeline.Name);
        Rates = new ChargeRate[kwh.Length];
        for (var i = 0; i < Rates.Length; i++)
        {
            var slice = period.Slices[i];
            var row = timeline.RowFor(slice.Month);
            var outsideDates = slice.First < row.ValidFrom || slice.Last > row.ValidTo;
            var zonesUnknown = row is { Kind: ChargeKind.Network, Commodity: Commodity.Gas, Unit: ChargeUnit.CtPerKwh, Zones.Count: 1 } && annualKwh > FirstGasZoneKwh;
            Rates[i] = new(row.RateFor(annualKwh), row.Unit, outsideDates || zonesUnknown ? Basis.Estimated : row.Basis, row.Source);
            Basis = Basis.And(Rates[i].Basis);
            IsCarriedOver |= outsideDates;
            UpperZonesUnknown |= zonesUnknown;
            DependsOnEnergy |= row.Unit is ChargeUnit.PercentOfEnergy or ChargeUnit.PercentOfEnergyAndNetwork;
        }
    }

    public ChargeKind Kind { get; }

    public string Name { get; }

    public ChargeRate[] Rates { get; }

    public Basis Basis { get; }

    /// <summary>Whether some month takes a row from other dates.</summary>
    public bool IsCarriedOver { get; }

    public bool UpperZonesUnknown { get; }

    /// <summary>Whether the amount differs between tariffs, being a percentage of their energy cost.</summary>
    public bool DependsOnEnergy { get; }

    /// <summary>The exact euros for the slices from <paramref name="first"/> to just before <paramref name="end"/>, without any percentage.</summary>
    public decimal FixedAmount(int first, int end)
    {
        decimal cents = 0, feeParts = 0;
        for (var i = first; i < end; i++)
        {
            if (Rates[i].Unit == ChargeUnit.CtPerKwh)
            {
                cents += Rates[i].Value * kwh[i];
            }
            else if (Rates[i].Unit == ChargeUnit.EurPerYear)
            {
                feeParts += Rates[i].Value * period.Slices[i].FeeParts;
            }
        }

        return (cents * 0.01m) + (feeParts / Slice.PartsPerYear);
    }

    /// <summary>The exact euros that a percentage takes from one slice's net amounts.</summary>
    public decimal PercentAmount(int slice, decimal energy, decimal network) => Rates[slice].Unit switch
    {
        ChargeUnit.PercentOfEnergy => energy * Rates[slice].Value * 0.01m,
        ChargeUnit.PercentOfEnergyAndNetwork => (energy + network) * Rates[slice].Value * 0.01m,
        _ => 0,
    };
}

/// <summary>The net rate that a charge has for this customer.</summary>
public readonly record struct ChargeRate(decimal Value, ChargeUnit Unit, Basis Basis, string Source);
