using System.Globalization;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Compare;
using TariffCompare.Web.Forms;
using TariffCompare.Web.Hosting;
using TariffCompare.Web.Workbooks;

namespace TariffCompare.Web.Meters;

/// <summary>The comparison page's result as a download. It takes the page's inputs, and stands among the API's routes to share their rate limit.</summary>
internal static class WorkbookRoute
{
    private const string Route = "/comparison.xlsx";

    public static string LinkFor(Form form) =>
        form.With("language", Languages.IsEnglish ? "en" : "de").LinkTo($"api/v1{Route}");

    public static void MapWorkbook(this IEndpointRouteBuilder api) =>
        api.MapGet(Route, async (HttpRequest http, Snapshots snapshots, IClock clock) =>
            {
                var (form, data, today) = (Form.FromQuery(http.QueryString.Value), snapshots.Current, clock.Today());
                CultureInfo.CurrentUICulture = form["language"] == "de" ? Languages.German : Languages.English;
                RequestForm.SuggestDefaults(form);
                if (RequestForm.Read(form, today, data) is not { } request)
                {
                    return Results.ValidationProblem(
                        form.Errors.ToDictionary(error => error.Key, error => new[] { error.Value }),
                        title: T("Api.Invalid")
                    );
                }

                var period = new PricedPeriod(RequestForm.RankingOf(form), Comparison.Of(request, data));
                var workbook = await ComparisonWorkbook.WriteAsync(
                    period,
                    form.Flag("hideUnconfirmed") ?? false,
                    ConsumptionForm.Read(form, today, data)
                );
                return Results.File(workbook, Workbook.ContentType, T("Meters.Book.FileName"));
            })
            .ExcludeFromDescription();
}
