using System.Globalization;
using TariffCompare.Web.Api;
using TariffCompare.Web.Hosting.Guards;

namespace TariffCompare.Web.Hosting;

/// <summary>Pages speak German until the switch sets a cookie; the API speaks English.</summary>
internal static class LanguageSwitch
{
    private const string Cookie = "language";

    public static void UseLanguages(this IApplicationBuilder site) => site.Use(SetLanguageAsync);

    public static void MapLanguageSwitch(this IEndpointRouteBuilder site) =>
        site.MapGet("/language/{name}", Switch).ExcludeFromDescription();

    // Async, so that the language is set for this request alone and not for its caller.
    private static async Task SetLanguageAsync(HttpContext context, RequestDelegate next)
    {
        var isEnglish = ApiRoutes.Covers(context.Request) || context.Request.Cookies[Cookie] == Languages.English.Name;
        CultureInfo.CurrentUICulture = isEnglish ? Languages.English : Languages.German;
        await next(context);
    }

    private static IResult Switch(string name, HttpContext context)
    {
        var language = name == Languages.English.Name ? Languages.English : Languages.German;
        var lifetime = new CookieOptions
        {
            MaxAge = TimeSpan.FromDays(365),
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = context.Request.IsHttps,
        };
        context.Response.Cookies.Append(Cookie, language.Name, lifetime);

        // Only the browser knows the page's latest inputs, and it sends them as the referrer.
        var referrer = context.Request.GetTypedHeaders().Referer;
        var page = referrer is { IsAbsoluteUri: true } ? referrer.PathAndQuery : "/";
        return Results.LocalRedirect(LocalUrl.IsSafe(page) ? page : "/");
    }
}
