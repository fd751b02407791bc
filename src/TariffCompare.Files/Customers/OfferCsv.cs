using System.Globalization;
using System.Text;
using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Customers;

/// <summary>Writes a line of CSV for each offer, in UTF-8.</summary>
internal sealed class OfferCsv
{
    private const int FlushAbove = 32 * 1024;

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

    private readonly StringBuilder pending = new();
    private readonly Stream target;
    private readonly char separator;
    private readonly NumberFormatInfo digits;

    /// <param name="isAustrian">Semicolons and decimal commas, as an Austrian Excel expects them.</param>
    public OfferCsv(Stream target, bool isAustrian = false)
    {
        this.target = target;
        separator = isAustrian ? ';' : ',';
        digits = new NumberFormatInfo { NumberDecimalSeparator = isAustrian ? "," : "." };
        pending.AppendJoin(separator, Columns).Append('\n');
    }

    public void Write(in PricedCustomer customer, IReadOnlyList<Offer> offers)
    {
        foreach (var offer in offers)
        {
            AddText(customer.Id);
            AddText(offer.Tariff.Id);
            AddEuros(offer.Amounts.TotalGross);
            AddEuros(offer.Amounts.EnergyNet);
            AddEuros(offer.Amounts.NetworkNet);
            AddEuros(offer.Amounts.LeviesNet);
            AddEuros(offer.Amounts.Vat);
            AddEuros(offer.PerksGross);
            AddText(offer.BonusPackage?.Id ?? "");
            AddFlag(offer.Confirmed);
            AddText(Keywords.Of(offer.Basis));
            AddFlag(offer.CapUnknown);
            AddText(customer.Name);
            AddText(offer.Tariff.Supplier.Name);
            AddText(offer.Tariff.Name);
            pending.Append(Keywords.Of(offer.Standing)).Append('\n');
        }

        if (pending.Length > FlushAbove)
        {
            Flush();
        }
    }

    /// <summary>
    /// Nothing reaches the target before the first full buffer, so a list that is refused at its start prints nothing.
    /// </summary>
    public void Flush()
    {
        target.Write(Encoding.UTF8.GetBytes(pending.ToString()));
        pending.Clear();
    }

    private void AddText(string text) => pending.Append(CsvText.Field(text)).Append(separator);

    private void AddFlag(bool flag) => AddText(flag ? "true" : "false");

    private void AddEuros(decimal euros) => pending.Append(digits, $"{euros:F2}{separator}");
}
