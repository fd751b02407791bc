using TariffCompare.Files.Customers;
using TariffCompare.Web.Shared.Workbooks;
using static TariffCompare.Web.Shared.Workbooks.Workbook;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>Writes a workbook's row for each offer.</summary>
internal sealed class OfferWorkbook(Workbook book, LocalDate today)
{
    // Looked up once, since a list can have a million rows.
    private readonly string yes = T("Lists.Yes");
    private readonly string no = T("Lists.No");
    private readonly string capUnknown = T("Compare.CapUnknown");
    private readonly Dictionary<Commodity, string> commodities = Enum.GetValues<Commodity>()
        .ToDictionary(commodity => commodity, Names.Of);
    private readonly Dictionary<Basis, string> bases = Enum.GetValues<Basis>().ToDictionary(basis => basis, Names.Of);

    public static (string, int)[] Columns =>
        [
            (T("Lists.Id"), 14),
            (T("Desk.Field.name"), 26),
            (T("Request.Field.commodity"), 10),
            (T("Request.Field.postcode"), 8),
            ("kWh", 10),
            (T("Request.Field.start"), 12),
            (T("Request.Field.months"), 8),
            (T("Lists.Rank"), 6),
            (T("Common.Tariff"), 40),
            (T("Common.TotalGross"), 12),
            (T("Common.EnergyNet"), 12),
            (T("Common.NetworkNet"), 12),
            (T("Common.LeviesNet"), 12),
            (T("Common.Vat"), 12),
            (T("Offer.PerksWorth"), 10),
            (T("Request.Field.bonusPackage"), 24),
            (T("Lists.Confirmed"), 10),
            (T("Lists.Basis"), 14),
            (T("Lists.Remark"), 30),
            (T("Lists.Supplier"), 24),
            (T("Lists.LastSeen"), 12),
        ];

    /// <summary>Only for a row that was priced.</summary>
    public async ValueTask AddAsync(PricedCustomer customer)
    {
        var comparison = customer.Comparison!;
        var request = comparison.Request;
        var namesRanks = MarketAges.Of(comparison.MarketDate, today) != MarketAge.Outdated;
        foreach (var offer in comparison.Offers)
        {
            var amounts = offer.Amounts;
            await book.AddAsync([
                Text(customer.Id),
                Text(customer.Name),
                Text(commodities[request.Commodity]),
                Text(request.Postcode),
                Number(request.AnnualKwh),
                book.Day(request.Start),
                Number(request.Months),
                book.Number(namesRanks ? comparison.RankOf(offer) : null, "0"),
                Text(Names.Of(offer.Tariff)),
                book.Euros(amounts.TotalGross),
                book.Euros(amounts.EnergyNet),
                book.Euros(amounts.NetworkNet),
                book.Euros(amounts.LeviesNet),
                book.Euros(amounts.Vat),
                book.Euros(offer.PerksGross),
                Text(offer.BonusPackage?.Name.InLanguage()),
                Text(offer.Confirmed ? yes : no),
                Text(bases[offer.Basis]),
                Text(offer.CapUnknown ? capUnknown : null),
                Text(offer.Tariff.Supplier.Name),
                book.Day(offer.IsOwnContract ? null : offer.Tariff.ConfirmedOn),
            ]);
        }
    }
}
