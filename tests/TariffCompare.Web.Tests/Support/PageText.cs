using System.Net;
using System.Text.RegularExpressions;

namespace TariffCompare.Web.Tests.Support;

/// <summary>Reads a page as the server first sends it, which needs no browser.</summary>
internal static partial class PageText
{
    public static async Task<string> HtmlAsync(this RunningSite site, string link, string language = "de-AT")
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, link);
        request.Headers.Add("Cookie", $"language={language}");
        using var response = await site.Http.SendAsync(request);
        response.StatusCode.Should().Be(HttpStatusCode.OK, link);
        return await response.Content.ReadAsStringAsync();
    }

    /// <summary>The words of the main part, folded or not, with plain single spaces between them.</summary>
    public static async Task<string> TextAsync(this RunningSite site, string link, string language = "de-AT") =>
        TextOf(MainPart().Match(await site.HtmlAsync(link, language)).Value);

    /// <summary>The words of each offer's card.</summary>
    public static async Task<List<string>> CardsAsync(this RunningSite site, string link) =>
        [.. Card().Matches(await site.HtmlAsync(link)).Select(card => TextOf(card.Value))];

    private static string TextOf(string html) =>
        Spaces().Replace(WebUtility.HtmlDecode(Tag().Replace(html, " ")), " ").Trim();

    [GeneratedRegex("<main.*</main>", RegexOptions.Singleline)]
    private static partial Regex MainPart();

    [GeneratedRegex("<article.*?</article>", RegexOptions.Singleline)]
    private static partial Regex Card();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
