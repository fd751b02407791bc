using System.Globalization;
using TariffCompare.Web.Api;
using TariffCompare.Web.Hosting.Guards;

namespace TariffCompare.Web.Hosting;

/// <summary>Pages speak German until the switch sets a cookie; the API speaks English.</summary>
internal static class LanguageSwitch
{
    private const string Cookie = "language";

    public static void UseLanguages(this IApplicationBuilder site) =>
        site.Use(
            async (context, next) =>
            {
                CultureInfo.CurrentUICulture =
                    ApiRoutes.Covers(context.Request) || context.Request.Cookies[Cookie] == Languages.English.Name
                        ? Languages.English
                        : Languages.German;
                await next(context);
            }
        );

    public static void MapLanguageSwitch(this IEndpointRouteBuilder site) =>
        site.MapGet("/language/{name}", (string name, HttpContext context) =>
            {
                var lifetime = new CookieOptions
                {
                    MaxAge = TimeSpan.FromDays(365),
                    HttpOnly = true,
                    SameSite = SameSiteMode.Lax,
                    Secure = context.Request.IsHttps,
                };
                context.Response.Cookies.Append(
                    Cookie,
                    name == Languages.English.Name ? Languages.English.Name : Languages.German.Name,
                    lifetime
                );

                // Only the browser knows the page's latest inputs, and it sends them as the referrer.
                var page = context.Request.GetTypedHeaders().Referer;
                return Results.LocalRedirect(
                    page is { IsAbsoluteUri: true } && LocalUrl.IsSafe(page.PathAndQuery) ? page.PathAndQuery : "/"
                );
            })
            .ExcludeFromDescription();
}
