using System.Security.Claims;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Sales.Pdf;
using TariffCompare.Web.Shared.Problems;
using TariffCompare.Web.Shared.StaffParts;

namespace TariffCompare.Web.Sales.FollowUp;

/// <summary>What the site serves about quotes apart from pages: the PDFs and the export.</summary>
internal static class QuoteEndpoints
{
    /// <summary>Keeps customers' data out of caches and search engines.</summary>
    public static void UsePrivateQuotes(this IApplicationBuilder site) => site.Use(MarkPrivateAsync);

    public static void MapQuoteFiles(this IEndpointRouteBuilder site)
    {
        var files = site.MapGroup("").ExcludeFromDescription().AddEndpointFilter(ExplainFailuresAsync);
        files.MapGet(
            QuoteRoutes.Links + "/{token}/{language}.pdf",
            async (string token, string language, QuoteReader reader, QuotePrinter printer) =>
                await PdfAsync(await reader.FindByLinkAsync(token), language, printer)
        );
        files
            .MapGet(
                QuoteRoutes.Desk + "/{id:long}/{language}.pdf",
                async (long id, string language, QuoteReader reader, QuotePrinter printer, ClaimsPrincipal user) =>
                    await PdfAsync(await reader.FindAsync(user.AsActor(), id), language, printer)
            )
            .RequireAuthorization();

        // Posted, so that the name searched for is in no URL. It changes nothing, and so needs no antiforgery token.
        files.MapPost(QuoteRoutes.Export, QuoteExport.SendAsync).RequireAuthorization().DisableAntiforgery();
    }

    private static Task MarkPrivateAsync(HttpContext context, RequestDelegate next)
    {
        var path = context.Request.Path;
        if (path.StartsWithSegments(QuoteRoutes.Desk) || path.StartsWithSegments(QuoteRoutes.Links))
        {
            context.Response.OnStarting(() =>
            {
                context.Response.Headers.CacheControl = "no-store";
                context.Response.Headers["X-Robots-Tag"] = "noindex";
                return Task.CompletedTask;
            });
        }

        return next(context);
    }

    private static async Task<IResult> PdfAsync(Quote? quote, string language, QuotePrinter printer)
    {
        if (quote is not { Reference: { } reference } || language is not ("de" or "en"))
        {
            return Results.NotFound();
        }

        // The file is named by its number alone, so no typed text reaches a header.
        var english = language == "en";
        var name = LetterLanguage.In(english, () => T("Quotes.FileName", reference));
        return Results.File(await printer.PdfAsync(quote, english), "application/pdf", $"{name}.pdf");
    }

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
