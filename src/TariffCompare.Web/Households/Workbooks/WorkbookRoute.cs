using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Households.Inputs;
using TariffCompare.Web.Households.Verdicts;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Workbooks;

namespace TariffCompare.Web.Households.Workbooks;

/// <summary>The comparison page's result as a download.</summary>
internal static class WorkbookRoute
{
    private const string Route = "api/v1/comparison.xlsx";

    public static string LinkFor(Form form) => Download.LinkTo(Route, form);

    public static void MapWorkbook(this IEndpointRouteBuilder site) =>
        site.MapGet(Route, SendAsync).ExcludeFromDescription();

    private static async Task<IResult> SendAsync(HttpRequest http, Snapshots snapshots, Places places, IClock clock)
    {
        var data = snapshots.Current;
        var today = clock.Today();
        var (form, inputs) = Download.Read(http, today, data, places);
        if (inputs.Request is null)
        {
            return Download.Refusal(form);
        }

        var workbook = await ComparisonWorkbook.WriteAsync(new Verdict(form, inputs, today, data));
        return Results.File(workbook, Workbook.ContentType, T("Meters.Book.FileName"));
    }
}
