using Microsoft.EntityFrameworkCore;

namespace TariffCompare.Store.Quotes;

internal static class QuoteQueries
{
    /// <summary>With all that <see cref="SearchText"/> is made of: content, notes and answers.</summary>
    public static IQueryable<Quote> WithTexts(this IQueryable<Quote> quotes) =>
        quotes
            .Include(quote => quote.Content)
            .Include(quote => quote.Notes.OrderBy(note => note.Id))
            .Include(quote => quote.Answers.OrderBy(answer => answer.Id))
            .AsSplitQuery();

    /// <summary>Those for which <see cref="Quote.ToDoOn"/> gives a reason.</summary>
    public static IQueryable<Quote> ToDoOn(this IQueryable<Quote> quotes, LocalDate today)
    {
        var soon = today.PlusDays(Quote.DaysOfWarning);
        return quotes.Where(quote =>
            quote.HasNewAnswer
            || quote.CallBackOn <= today
            || (
                quote.Status == QuoteStatus.Issued
                && !quote.IsErased
                && quote.CallBackOn == null
                && quote.ValidUntil >= today
                && quote.ValidUntil <= soon
            )
        );
    }
}
