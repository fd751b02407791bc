using TariffCompare.Files;
using TariffCompare.Files.Customers;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>Writes a line of CSV for each call.</summary>
internal sealed class CallCsv(Stream target)
{
    private static readonly string[] Columns =
    [
        "id",
        "commodity",
        "tariff",
        "totalGross",
        "currentGross",
        "savingGross",
        "rank",
        "currentOffers",
        "perksGross",
        "basis",
        "product",
        "name",
        "phone",
        "email",
        "note",
    ];

    private readonly CsvLines lines = new(target, Columns, isAustrian: false);

    public void Write(Call call)
    {
        var offer = call.Offer;
        lines.AddText(call.Id);
        lines.AddText(Keywords.Of(call.Request.Commodity));
        lines.AddText(offer?.Tariff.Id);
        lines.AddEuros(offer?.TotalGross);
        lines.AddEuros(offer?.CurrentGross);
        lines.AddEuros(offer?.SavingGross);
        lines.AddCount(offer?.Rank);
        lines.AddCount(offer?.CurrentOffers);
        lines.AddEuros(offer?.PerksGross);
        lines.AddText(offer is null ? null : Keywords.Of(offer.Basis));
        lines.AddText(offer?.Tariff.Name);
        lines.AddText(call.Customer.Name);
        lines.AddText(call.Customer.Phone);
        lines.AddText(call.Customer.Email);
        lines.AddText(call.Note);
        lines.EndLine();
    }

    public void Flush() => lines.Flush();
}
