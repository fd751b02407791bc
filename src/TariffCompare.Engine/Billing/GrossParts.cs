namespace TariffCompare.Engine.Billing;

/// <summary>A bill's three parts with their VAT, in whole cents that add up to its gross total.</summary>
internal readonly record struct GrossParts(decimal Energy, decimal Network, decimal Levies)
{
    public static GrossParts Of(Amounts amounts)
    {
        var network = Rounding.ToCent(Vat.Add(amounts.NetworkNet));
        var levies = Rounding.ToCent(Vat.Add(amounts.LeviesNet));

        // A bill rounds its VAT once, on the sum, so energy takes the odd cent.
        return new GrossParts(amounts.TotalGross - network - levies, network, levies);
    }
}
