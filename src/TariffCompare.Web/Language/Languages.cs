using System.Globalization;
using TariffCompare.Web.Api;
using TariffCompare.Web.Guards;

namespace TariffCompare.Web.Language;

/// <summary>Pages speak German until the switch sets a cookie; the API and the commands speak English.</summary>
internal static class Languages
{
    private const string Cookie = "language";

    public static CultureInfo German { get; } = CultureInfo.GetCultureInfo("de-AT");

    public static CultureInfo English { get; } = CultureInfo.GetCultureInfo("en");

    public static bool IsEnglish => CultureInfo.CurrentUICulture.Name == English.Name;

    public static void UseLanguages(this IApplicationBuilder site) =>
        site.Use(
            async (context, next) =>
            {
                CultureInfo.CurrentUICulture =
                    ApiRoutes.Covers(context.Request) || context.Request.Cookies[Cookie] == English.Name
                        ? English
                        : German;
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
                context.Response.Cookies.Append(Cookie, name == English.Name ? English.Name : German.Name, lifetime);

                // Only the browser knows the page's latest inputs, and it sends them as the referrer.
                var page = context.Request.GetTypedHeaders().Referer;
                return Results.LocalRedirect(
                    page is { IsAbsoluteUri: true } && LocalUrl.IsSafe(page.PathAndQuery) ? page.PathAndQuery : "/"
                );
            })
            .ExcludeFromDescription();
}
