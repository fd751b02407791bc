using TariffCompare.Store.Quotes;

namespace TariffCompare.Web.Sales.Desk;

/// <summary>A customer as their newest quote or draft has them.</summary>
/// <param name="LastQuote">Its number, status and date in words.</param>
public sealed record KnownCustomer(long QuoteId, QuoteCustomer Customer, string Page, string LastQuote)
{
    internal static KnownCustomer Of(Quote quote, LocalDate today)
    {
        string?[] facts = [quote.Reference, T($"Quotes.Status.{quote.StatusOn(today)}"), Show.Day(quote.Date)];
        var lastQuote = string.Join(" · ", facts.OfType<string>());
        return new KnownCustomer(quote.Id, quote.Customer, QuoteRoutes.PageOf(quote), lastQuote);
    }
}
