using Microsoft.AspNetCore.Authorization;
using SpreadCheetah;
using TariffCompare.Engine.Charges;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Charges;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.Workbooks;

namespace TariffCompare.Web.Admin.Charges;

/// <summary>The charges as workbooks. Excel would read a CSV file's 6.98 as a date.</summary>
internal static class ChargeWorkbooks
{
    public const string AllRoute = "admin/charges.xlsx";
    public const string NextYearRoute = "admin/charges-to-fill-in.xlsx";

    private const int Width = 18;

    private static readonly string[] ColumnsToFillIn =
    [
        .. ChargeColumns.All.TakeWhile(column => column != ChargeColumns.Value),
        ChargeColumns.LastYear,
        ChargeColumns.Value,
        ChargeColumns.Unit,
        ChargeColumns.Basis,
    ];

    public static void MapChargeWorkbooks(this IEndpointRouteBuilder site)
    {
        var forAdmins = site.MapGroup("")
            .RequireAuthorization(new AuthorizeAttribute { Roles = nameof(StaffRole.Admin) })
            .ExcludeFromDescription();
        forAdmins.MapGet(AllRoute, (Snapshots snapshots) =>
            SendAsync(AllRoute, ChargeColumns.All, snapshots.Current.Charges.All)
        );
        forAdmins.MapGet(NextYearRoute, (Snapshots snapshots, IClock clock) =>
            SendAsync(NextYearRoute, ColumnsToFillIn, RowsToFillIn(snapshots.Current.Charges, clock.Today()))
        );
    }

    /// <summary>
    /// The rates so far under the year's dates, for each charge that has no published rate for it yet.
    /// </summary>
    private static IEnumerable<Charge> RowsToFillIn(ChargeData stored, LocalDate today)
    {
        var year = NextRates.YearFor(today);
        return stored
            .All.GroupBy(charge => charge.Timeline())
            .Where(timeline => !NextRates.IsPublishedFor(year.Start, timeline))
            .Select(timeline => ChargeProposal.HoldingOn(year.Start.PlusDays(-1), timeline)!)
            .Select(row => row with { ValidFrom = year.Start, ValidTo = year.End, Basis = Basis.Published });
    }

    private static async Task<IResult> SendAsync(
        string route,
        IReadOnlyList<string> columns,
        IEnumerable<Charge> charges
    )
    {
        using var bytes = new MemoryStream();
        await using (var book = await Workbook.StartAsync(bytes, "charges", [.. columns.Select(name => (name, Width))]))
        {
            foreach (var charge in ChargeColumns.InOrder(charges))
            {
                foreach (var zone in charge.Zones)
                {
                    await book.AddAsync([.. columns.Select(column => CellOf(ValueIn(column, charge, zone), book))]);
                }
            }

            await book.FinishAsync();
        }

        return Results.File(bytes.ToArray(), Workbook.ContentType, Path.GetFileName(route));

        // The rate is left for the admin, so that last year's is never saved as published by oversight.
        object? ValueIn(string column, Charge charge, ChargeZone zone) =>
            column switch
            {
                ChargeColumns.LastYear => zone.Value,
                ChargeColumns.Value when columns.Contains(ChargeColumns.LastYear) => null,
                _ => ChargeColumns.ValueIn(column, charge, zone),
            };
    }

    private static StyledCell CellOf(object? value, Workbook book) =>
        value switch
        {
            null => Workbook.Text(null),
            decimal number => Workbook.Number(number),
            LocalDate day => book.Day(day),
            _ => Workbook.Text(ListCells.TextOf(value)),
        };
}
