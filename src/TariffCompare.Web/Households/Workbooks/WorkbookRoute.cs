using System.Globalization;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Requests;
using TariffCompare.Web.Shared.Workbooks;

namespace TariffCompare.Web.Households.Workbooks;

/// <summary>The comparison page's result as a download. It takes the page's inputs, and stands among the API's routes to share their rate limit.</summary>
internal static class WorkbookRoute
{
    private const string Route = "api/v1/comparison.xlsx";

    public static string LinkFor(Form form) => form.With("language", Languages.IsEnglish ? "en" : "de").LinkTo(Route);

    public static void MapWorkbook(this IEndpointRouteBuilder site) =>
        site.MapGet(Route, async (HttpRequest http, Snapshots snapshots, IClock clock) =>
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
