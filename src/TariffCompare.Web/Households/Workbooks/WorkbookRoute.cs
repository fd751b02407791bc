using System.Globalization;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Requests;
using TariffCompare.Web.Shared.Workbooks;

namespace TariffCompare.Web.Households.Workbooks;

/// <summary>
/// The comparison page's result as a download. It takes the page's inputs, and stands among the API's routes to share
/// their rate limit.
/// </summary>
internal static class WorkbookRoute
{
    private const string Route = "api/v1/comparison.xlsx";

    public static string LinkFor(Form form) => form.With("language", Languages.IsEnglish ? "en" : "de").LinkTo(Route);

    public static void MapWorkbook(this IEndpointRouteBuilder site) =>
        site.MapGet(Route, SendAsync).ExcludeFromDescription();

    private static async Task<IResult> SendAsync(HttpRequest http, Snapshots snapshots, IClock clock)
    {
        var form = Form.FromQuery(http.QueryString.Value);
        var data = snapshots.Current;
        var today = clock.Today();
        CultureInfo.CurrentUICulture = form["language"] == "de" ? Languages.German : Languages.English;

        RequestForm.SuggestDefaults(form);
        var measurements = ConsumptionForm.Apply(form, today, data);
        if (RequestForm.Read(form, measurements?.Year, today, data) is not { } request)
        {
            var errors = form.Errors.ToDictionary(error => error.Key, error => new[] { error.Value });
            return Results.ValidationProblem(errors, title: T("Api.Invalid"));
        }

        var period = new PricedPeriod(RequestForm.RankingOf(form), Comparison.Of(request, data));
        var workbook = await ComparisonWorkbook.WriteAsync(period, RequestForm.HidesUnconfirmed(form), measurements);
        return Results.File(workbook, Workbook.ContentType, T("Meters.Book.FileName"));
    }
}
