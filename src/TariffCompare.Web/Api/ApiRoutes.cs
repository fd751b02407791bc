using Microsoft.OpenApi;
using Scalar.AspNetCore;

namespace TariffCompare.Web.Api;

/// <summary>The HTTP interface and its description.</summary>
internal static class ApiRoutes
{
    public const string DocsPath = "/api/docs";

    public static bool Covers(HttpRequest request) => request.Path.StartsWithSegments("/api");

    public static void AddApi(this IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions));
        services.AddProblemDetails();
        services.AddOpenApi(options =>
            options.AddDocumentTransformer(
                (document, _, _) =>
                {
                    document.Info = new OpenApiInfo
                    {
                        Title = "TariffCompare",
                        Version = "v1",
                        Description = "Whole gas and electricity bills for Austrian households. Amounts are euros.",
                    };
                    document.Servers = [];
                    return Task.CompletedTask;
                }
            )
        );
    }

    /// <param name="scriptNonce">Allows the one inline script of the page that describes the API.</param>
    public static void MapApi(this WebApplication site, Func<HttpContext, string> scriptNonce)
    {
        // A program that calls the API wants problem details, not the pages' "not found".
        site.UseWhen(context => Covers(context.Request), api => api.UseExceptionHandler().UseStatusCodePages());

        site.MapGet("/health", () => TypedResults.Text("ok"))
            .WithSummary("Answers 200 once the figures are loaded")
            .WithTags("Health");
        var api = site.MapGroup("/api/v1").WithTags("Prices");
        api.MapComparisonCall("/comparisons", ComparisonAnswer.Of)
            .WithName("Compare")
            .WithSummary("Prices every tariff for one household, best first");
        api.MapComparisonCall("/outlooks", OutlookAnswer.Of)
            .WithName("Outlook")
            .WithSummary("Gives each offer's likely range and its chance of being cheapest");
        api.MapTariffs();
        api.MapMeterReadings();

        site.MapOpenApi();
        site.MapScalarApiReference(DocsPath, (page, context) =>
            page.WithTitle("TariffCompare API")
                .WithNonce(scriptNonce(context))
                .DisableDefaultFonts()
                .DisableTelemetry()
                .DisableAgent()
        );
    }
}
