using TariffCompare.Engine.Charges;

namespace TariffCompare.Engine.Billing;

/// <summary>A bill's four parts in euros, each a whole number of cents.</summary>
/// <param name="EnergyNet">Work cost and base fee, after discounts.</param>
public readonly record struct Amounts(decimal EnergyNet, decimal NetworkNet, decimal LeviesNet, decimal Vat)
{
    public decimal TotalNet => EnergyNet + NetworkNet + LeviesNet;

    public decimal TotalGross => TotalNet + Vat;

    public static Amounts operator +(Amounts one, Amounts other) =>
        new(
            one.EnergyNet + other.EnergyNet,
            one.NetworkNet + other.NetworkNet,
            one.LeviesNet + other.LeviesNet,
            one.Vat + other.Vat
        );

    internal Amounts Plus(ChargeKind kind, decimal net) =>
        kind == ChargeKind.Network
            ? this with
            {
                NetworkNet = NetworkNet + net,
            }
            : this with
            {
                LeviesNet = LeviesNet + net,
            };
}
