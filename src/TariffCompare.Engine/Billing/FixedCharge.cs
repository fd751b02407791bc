using TariffCompare.Engine.Charges;

namespace TariffCompare.Engine.Billing;

/// <summary>What a charge takes for some slices of a shape, whatever the tariff.</summary>
/// <param name="perKwh">Each row that charges by the kWh, with the euros that each cent of its rate takes from the shape.</param>
internal sealed class FixedCharge(decimal fees, (Charge Row, decimal EurosPerCent)[] perKwh)
{
    public decimal ExactEuros(Supply supply)
    {
        var euros = fees;
        foreach (var (row, eurosPerCent) in perKwh)
        {
            euros += row.RateFor(supply.AnnualKwh) * (eurosPerCent * supply.Multiple);
        }

        return euros;
    }
}
