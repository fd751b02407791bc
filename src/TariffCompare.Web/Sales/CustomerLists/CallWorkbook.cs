using TariffCompare.Web.Shared.Workbooks;
using static TariffCompare.Web.Shared.Workbooks.Workbook;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>Writes a workbook's row for each call, in the list's own order.</summary>
internal sealed class CallWorkbook(Workbook book)
{
    private int rows;

    public static (string, int)[] Columns =>
        [
            (T("Lists.Id"), 14),
            (T("Desk.Field.name"), 26),
            (T("Desk.Field.phone"), 18),
            (T("Desk.Field.email"), 26),
            (T("Request.Field.postcode"), 8),
            (T("Request.Field.commodity"), 10),
            (T("Cover.Saving"), 12),
            (T("Common.TotalGross"), 12),
            (T("Desk.CurrentContract"), 12),
            (T("Lists.Basis"), 14),
            (T("Common.Tariff"), 40),
            (T("Lists.Rank"), 6),
            (T("Calls.CurrentOffers"), 10),
            (T("Offer.PerksWorth"), 10),
            ("kWh", 10),
            (T("Request.Field.start"), 12),
            (T("Request.Field.months"), 8),
            (T("Lists.Remark"), 60),
        ];

    public async ValueTask AddAsync(Call call)
    {
        // A list with both commodities in each row can have more calls than a sheet has rows.
        if (rows > 0 && rows % MaxRows == 0)
        {
            await book.StartSheetAsync($"{T("Calls.Title")} {(rows / MaxRows) + 1}", Columns);
        }

        rows++;
        var offer = call.Offer;
        var ranked = offer is { IsMarketOutdated: false } ? offer : null;
        await book.AddAsync([
            Text(call.Id),
            Text(call.Customer.Name),
            Text(call.Customer.Phone),
            Text(call.Customer.Email),
            Text(call.Customer.Postcode),
            Text(Names.Of(call.Request.Commodity)),
            book.Euros(offer?.SavingGross),
            book.Euros(offer?.TotalGross),
            book.Euros(offer?.CurrentGross),
            Text(offer is null ? null : Names.Of(offer.Basis)),
            Text(offer?.Tariff.Name),
            book.Number(ranked?.Rank, "0"),
            book.Number(ranked?.CurrentOffers, "0"),
            book.Euros(offer?.PerksGross),
            Number(call.Request.AnnualKwh),
            book.Day(call.Request.Start),
            Number(call.Request.Months),
            Text(call.Note),
        ]);
    }
}
