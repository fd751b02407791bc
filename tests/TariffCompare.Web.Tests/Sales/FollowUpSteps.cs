using System.Net;
using System.Text.RegularExpressions;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales.Desk;

namespace TariffCompare.Web.Tests.Sales;

/// <summary>A page as a browser without scripts got it.</summary>
/// <param name="Html">As sent, so that markup can be told from text.</param>
internal sealed record PlainPage(HttpStatusCode Status, string Html)
{
    public string Text => WebUtility.HtmlDecode(Html);
}

/// <summary>What households, customers and staff do around a quote, without a browser.</summary>
internal static partial class FollowUpSteps
{
    /// <summary>Would be a formula, markup and a further mail header, if it did not stay text.</summary>
    public const string Awkward = "=1+1 <b>x</b>\r\nBcc: other@example.org";

    public const string AwkwardLine = "=1+1 <b>x</b> Bcc: other@example.org";

    public static async Task<Quote> IssueLinkedAsync(this RunningSite site, DeskForms forms)
    {
        var quote = await site.IssueAsync(forms);
        await site.Get<QuoteFollowUp>().CreateLinkAsync(Actor.CommandLine, quote.Id);
        return await site.FindAsync(quote);
    }

    public static async Task<Quote> IssueAgainAsync(this RunningSite site, Quote quote)
    {
        var forms = QuoteSteps.Typed(quote.Customer.Name);
        var draft = await site.Get<QuoteDrafts>()
            .RepriceAsync(Actor.CommandLine, quote.Id, forms.ToDraft(QuoteSteps.Today));
        return await site.IssueAsync(forms, draft: new DraftKey(draft.Id, draft.Revision));
    }

    public static async Task<List<long>> IdsAsync(this RunningSite site, QuoteFilter filter)
    {
        var (page, _) = await site.Get<QuoteReader>().ListAsync(Actor.CommandLine, filter, 0, 1_000);
        return page.ConvertAll(quote => quote.Id);
    }

    public static Task<List<long>> SearchAsync(this RunningSite site, string words) =>
        site.IdsAsync(new QuoteFilter(words, Status: null, QuoteSteps.Today));

    public static async Task<List<Enquiry>> WaitingAsync(this RunningSite site, string search) =>
        (await site.Get<Enquiries>().WaitingAsync(Actor.CommandLine, search, 0, 100)).Page;

    /// <summary>Keeps cookies and follows redirects.</summary>
    public static HttpClient NewVisitor(this RunningSite site)
    {
        // It asks before it posts. Otherwise the refusal of a large post could be lost as the connection closes.
        var handler = new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = Timeout.InfiniteTimeSpan };
        return new HttpClient(handler)
        {
            BaseAddress = new Uri(site.Url),
            DefaultRequestHeaders = { ExpectContinue = true },
        };
    }

    /// <summary>Opens a page, and gives the hidden fields that its first form would send.</summary>
    public static async Task<Dictionary<string, string>> OpenFormAsync(this HttpClient visitor, string path) =>
        HiddenField()
            .Matches(await visitor.GetStringAsync(path))
            .DistinctBy(field => field.Groups["name"].Value)
            .ToDictionary(field => field.Groups["name"].Value, field => field.Groups["value"].Value);

    /// <param name="typed">Each field as <c>name=text</c>.</param>
    public static async Task<PlainPage> PostAsync(
        this HttpClient visitor,
        string path,
        Dictionary<string, string> hidden,
        params string[] typed
    )
    {
        var fields = new Dictionary<string, string>(hidden);
        foreach (var parts in typed.Select(field => field.Split('=', 2)))
        {
            fields[parts[0]] = parts[1];
        }

        using var response = await visitor.PostAsync(path, new FormUrlEncodedContent(fields));
        var html = await response.Content.ReadAsStringAsync();
        return new PlainPage(response.StatusCode, html.Split("<main")[^1].Split("</main>")[0]);
    }

    public static async Task<PlainPage> SubmitAsync(this RunningSite site, string path, params string[] typed)
    {
        using var visitor = site.NewVisitor();
        return await visitor.PostAsync(path, await visitor.OpenFormAsync(path), typed);
    }

    /// <summary>All bytes of the database and its write-ahead log.</summary>
    public static string StoredBytes(this RunningSite site) =>
        string.Concat(
            Directory
                .GetFiles(site.Home, "*.db*")
                .Select(file =>
                {
                    using var bytes = new StreamReader(
                        File.Open(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
                    );
                    return bytes.ReadToEnd();
                })
        );

    [GeneratedRegex("""<input type="hidden" name="(?<name>[^"]+)" value="(?<value>[^"]*)""")]
    private static partial Regex HiddenField();
}
