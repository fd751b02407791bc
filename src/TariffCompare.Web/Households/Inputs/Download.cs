using System.Globalization;
using TariffCompare.Files.Figures;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.Inputs;

/// <summary>
/// A file that is made from a page's inputs. Its route stands among the API's to share their rate limit, and so is told
/// the page's language.
/// </summary>
internal static class Download
{
    private const string Language = "language";

    public static string LinkTo(string route, Form form) =>
        form.With(Language, Languages.IsEnglish ? "en" : "de").LinkTo(route);

    /// <summary>Reads the inputs as the page did, and switches to its language.</summary>
    public static (Form Form, HouseholdInputs Inputs) Read(
        HttpRequest http,
        LocalDate today,
        ReferenceData data,
        Places places
    )
    {
        var form = Form.FromQuery(http.QueryString.Value);
        CultureInfo.CurrentUICulture = form[Language] == "de" ? Languages.German : Languages.English;
        RequestForm.SuggestDefaults(form);
        CurrentContract.SuggestDefaults(form);
        return (form, new HouseholdInputs(form, today, data, places));
    }

    public static IResult Refusal(Form form)
    {
        var errors = form.Errors.ToDictionary(error => error.Key, error => new[] { error.Value });
        return Results.ValidationProblem(errors, title: T("Api.Invalid"));
    }
}
