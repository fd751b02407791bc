using TariffCompare.Store.Quotes;

namespace TariffCompare.Web.Sales;

/// <summary>
/// Where quotes are found. Everything under <see cref="Desk"/> needs a sign-in, and everything under
/// <see cref="Links"/> a quote's secret.
/// </summary>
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
}
