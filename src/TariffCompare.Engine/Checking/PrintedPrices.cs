namespace TariffCompare.Engine.Checking;

internal static class PrintedPrices
{
    /// <summary>A month's work price as the household's bill states its own: gross or net, and unrounded.</summary>
    public static decimal WorkPriceAsOn(this CheckedMonth month, EnergyBill bill) =>
        bill.IsGross ? Vat.Add(month.WorkPrice) : month.WorkPrice;
}
