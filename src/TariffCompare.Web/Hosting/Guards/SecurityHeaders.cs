using System.Security.Cryptography;
using TariffCompare.Web.Api;

namespace TariffCompare.Web.Hosting.Guards;

internal static class SecurityHeaders
{
    // MudBlazor and the charts set inline styles; no script is inline.
    private const string Policy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; "
        + "base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

    public static Task AddAsync(HttpContext context, RequestDelegate next)
    {
        // On starting, because an error page clears the headers that were set before it.
        context.Response.OnStarting(Add, context);
        return next(context);
    }

    /// <summary>Allows the one inline script of the API page.</summary>
    public static string NonceOf(HttpContext context) =>
        (string)(context.Items[nameof(NonceOf)] ??= RandomNumberGenerator.GetHexString(32));

    private static Task Add(object state)
    {
        var context = (HttpContext)state;
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = context.Request.Path.StartsWithSegments(ApiRoutes.DocsPath)
            ? $"{Policy}; script-src 'self' 'nonce-{NonceOf(context)}'"
            : Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";

        // Addresses carry a household's inputs or a secret link, so they must not reach another site.
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        headers["Permissions-Policy"] = "camera=(), geolocation=(), microphone=()";
        if (context.Request.IsHttps)
        {
            headers.StrictTransportSecurity = "max-age=31536000";
        }

        return Task.CompletedTask;
    }
}
