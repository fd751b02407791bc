using System.Security.Claims;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Accounts;
using TariffCompare.Web.Quotes.FollowUp;
using TariffCompare.Web.Quotes.Letters;
using TariffCompare.Web.Quotes.Pdf;

namespace TariffCompare.Web.Quotes;

/// <summary>Where quotes are found. Everything under <see cref="Desk"/> needs a sign-in, and everything under <see cref="Links"/> a quote's secret.</summary>
internal static class QuoteRoutes
{
    public const string Desk = "/quotes";
    public const string List = "/quotes/all";
    public const string Export = "/quotes/export";
    public const string Links = "/q";

    public static string DraftOf(long id) => $"{Desk}?draft={id}";

    public static string PageOf(Quote quote) =>
        quote.Status == QuoteStatus.Draft ? DraftOf(quote.Id) : $"{Desk}/{quote.Id}";

    public static string LinkOf(Quote quote) => $"{Links}/{quote.LinkToken}";

    /// <summary>Keeps customers' data out of caches and search engines.</summary>
    public static void UsePrivateQuotes(this IApplicationBuilder site) =>
        site.Use(
            (context, next) =>
            {
                if (context.Request.Path.StartsWithSegments(Desk) || context.Request.Path.StartsWithSegments(Links))
                {
                    context.Response.OnStarting(() =>
                    {
                        (context.Response.Headers.CacheControl, context.Response.Headers["X-Robots-Tag"]) = (
                            "no-store",
                            "noindex"
                        );
                        return Task.CompletedTask;
                    });
                }

                return next(context);
            }
        );

    public static void MapQuoteFiles(this IEndpointRouteBuilder site)
    {
        var files = site.MapGroup("").ExcludeFromDescription().AddEndpointFilter(ExplainFailuresAsync);
        files.MapGet(Links + "/{token}/{language}.pdf", async (string token, string language, QuoteReader reader) =>
            Pdf(await reader.FindByLinkAsync(token), language)
        );
        files
            .MapGet(
                Desk + "/{id:long}/{language}.pdf",
                async (long id, string language, QuoteReader reader, ClaimsPrincipal user) =>
                    Pdf(await reader.FindAsync(user.AsActor(), id), language)
            )
            .RequireAuthorization();

        // Posted, so that the name searched for is in no URL. It changes nothing, and so needs no antiforgery token.
        files.MapPost(Export, QuoteExport.SendAsync).RequireAuthorization().DisableAntiforgery();
    }

    // The file is named by its number alone, so no typed text reaches a header.
    private static IResult Pdf(Quote? quote, string language) =>
        quote is { Reference: { } reference } && language is "de" or "en"
            ? Results.File(
                QuotePdf.Of(quote, language == "en"),
                "application/pdf",
                $"{LetterLanguage.In(language == "en", () => T("Quotes.FileName", reference))}.pdf"
            )
            : Results.NotFound();

    private static async ValueTask<object?> ExplainFailuresAsync(
        EndpointFilterInvocationContext context,
        EndpointFilterDelegate next
    )
    {
        try
        {
            return await next(context);
        }
        catch (Exception failure)
            when (!context.HttpContext.Response.HasStarted && Failures.Explain(failure) is { } message)
        {
            return Results.Text(message, statusCode: StatusCodes.Status503ServiceUnavailable);
        }
    }
}
