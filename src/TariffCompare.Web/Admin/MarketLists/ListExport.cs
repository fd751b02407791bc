using Microsoft.AspNetCore.Authorization;
using SpreadCheetah;
using TariffCompare.Files.Catalogue;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.Workbooks;

namespace TariffCompare.Web.Admin.MarketLists;

/// <summary>The listed offers as a workbook. Excel would read a CSV file's 12.9 as a date, or 8.242 as 8242.</summary>
internal static class ListExport
{
    public const string Route = "admin/market-offers.xlsx";

    public static void MapListExport(this IEndpointRouteBuilder site) =>
        site.MapGet(Route, SendAsync)
            .RequireAuthorization(new AuthorizeAttribute { Roles = nameof(StaffRole.Admin) })
            .ExcludeFromDescription();

    public static async Task<byte[]> WorkbookAsync(IEnumerable<Tariff> tariffs)
    {
        using var bytes = new MemoryStream();
        var headings = ListColumns.All.Select(column => (column.Name, WidthOf(column))).ToList();
        await using (var book = await Workbook.StartAsync(bytes, "market-offers", headings))
        {
            foreach (var row in ListedTariffs.RowsOf(tariffs))
            {
                await book.AddAsync([.. ListColumns.All.Select(column => CellOf(column, row, book))]);
            }

            await book.FinishAsync();
        }

        return bytes.ToArray();
    }

    private static async Task<IResult> SendAsync(Snapshots snapshots) =>
        Results.File(await WorkbookAsync(snapshots.Current.Tariffs), Workbook.ContentType, Path.GetFileName(Route));

    private static int WidthOf(ListColumn column)
    {
        ListColumn[] wide =
        [
            ListColumns.Id,
            ListColumns.Supplier,
            ListColumns.Product,
            ListColumns.Areas,
            ListColumns.Url,
            ListColumns.Note,
        ];
        return wide.Contains(column) ? 32 : 14;
    }

    private static StyledCell CellOf(ListColumn column, ListRow row, Workbook book) =>
        column.ValueIn(row) switch
        {
            null => Workbook.Text(null),
            decimal number => Workbook.Number(number),
            int count => Workbook.Number(count),
            LocalDate day => book.Day(day),
            YearMonth month => book.Month(month),
            _ => Workbook.Text(column.TextIn(row)),
        };
}
