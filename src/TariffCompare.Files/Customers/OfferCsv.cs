using TariffCompare.Engine.Comparing;

namespace TariffCompare.Files.Customers;

/// <summary>Writes a line of CSV for each offer, in UTF-8.</summary>
internal sealed class OfferCsv(Stream target, bool isAustrian = false)
{
    private static readonly string[] Columns =
    [
        "id",
        "tariff",
        "totalGross",
        "energyNet",
        "networkNet",
        "leviesNet",
        "vat",
        "perksGross",
        "bonusPackage",
        "confirmed",
        "basis",
        "capUnknown",
        "name",
        "supplier",
        "product",
        "standing",
    ];

    private readonly CsvLines lines = new(target, Columns, isAustrian);

    public void Write(in PricedCustomer customer, IReadOnlyList<Offer> offers)
    {
        foreach (var offer in offers)
        {
            lines.AddText(customer.Id);
            lines.AddText(offer.Tariff.Id);
            lines.AddEuros(offer.Amounts.TotalGross);
            lines.AddEuros(offer.Amounts.EnergyNet);
            lines.AddEuros(offer.Amounts.NetworkNet);
            lines.AddEuros(offer.Amounts.LeviesNet);
            lines.AddEuros(offer.Amounts.Vat);
            lines.AddEuros(offer.PerksGross);
            lines.AddText(offer.BonusPackage?.Id ?? "");
            lines.AddFlag(offer.Confirmed);
            lines.AddText(Keywords.Of(offer.Basis));
            lines.AddFlag(offer.CapUnknown);
            lines.AddText(customer.Name);
            lines.AddText(offer.Tariff.Supplier.Name);
            lines.AddText(offer.Tariff.Name);
            lines.AddText(Keywords.Of(offer.Standing));
            lines.EndLine();
        }
    }

    public void Flush() => lines.Flush();
}
