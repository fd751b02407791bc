using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Quotes;

/// <param name="Search">Each of its words must occur in the quote's <see cref="SearchText"/>.</param>
/// <param name="Status">As of <paramref name="Today"/>; null for any.</param>
internal sealed record QuoteFilter(string Search, QuoteStatus? Status, LocalDate Today)
{
    /// <summary>Only today's work.</summary>
    public bool IsToDo { get; init; }

    /// <summary>Null for everyone's.</summary>
    public string? Author { get; init; }
}

/// <summary>Finds quotes: for current staff, or for whoever holds a quote's link.</summary>
internal sealed class QuoteReader(StoreDatabase database)
{
    private const int MostNamesakes = 20;
    private const int ExportStep = 2_000;

    /// <summary>With all that belongs to it.</summary>
    public Task<Quote?> FindAsync(Actor actor, long id) =>
        ReadAsync(actor, quotes =>
            quotes
                .WithTexts()
                .Include(quote => quote.History.OrderBy(step => step.Id))
                .Include(quote => quote.Enquiry)
                .FirstOrDefaultAsync(quote => quote.Id == id)
        );

    /// <summary>With its content and the customer's answers, but without the staff's notes.</summary>
    public async Task<Quote?> FindByLinkAsync(string token)
    {
        await using var db = database.Connect();
        return await db
            .Quotes.AsNoTracking()
            .Include(quote => quote.Content)
            .Include(quote => quote.Answers.OrderBy(answer => answer.Id))
            .FirstOrDefaultAsync(quote => quote.LinkToken != null && quote.LinkToken == token);
    }

    /// <summary>All versions under the quote's number with their content and notes, oldest first.</summary>
    public Task<List<Quote>> VersionsAsync(Actor actor, Quote of) =>
        ReadAsync(actor, quotes =>
            quotes
                .WithTexts()
                .Where(quote => quote.Number != null && quote.Number == of.Number)
                .OrderBy(quote => quote.Version)
                .ToListAsync()
        );

    /// <summary>Other quotes and drafts for a customer of the same name, newest first.</summary>
    public Task<List<Quote>> NamesakesAsync(Actor actor, Quote of) =>
        ReadAsync(actor, quotes =>
            quotes
                .Where(quote => quote.Customer.Name == of.Customer.Name && !quote.IsErased && quote.Number != of.Number)
                .OrderByDescending(quote => quote.Id)
                .Take(MostNamesakes)
                .ToListAsync()
        );

    /// <summary>One page, and how many match in all. Today's work comes by urgency, all else newest first.</summary>
    public Task<(List<Quote> Page, int Count)> ListAsync(Actor actor, QuoteFilter filter, int skip, int take) =>
        ReadAsync(actor, async quotes =>
        {
            var matching = Matching(quotes, filter);
            var page = await InOrder(matching, filter).Skip(skip).Take(take).ToListAsync();

            // A search with few hits has read every row already, and need not do so again to count.
            var pageHoldsAll = skip == 0 && page.Count < take;
            return (page, pageHoldsAll ? page.Count : await matching.CountAsync());
        });

    /// <summary>
    /// All that match, with notes and answers, newest first. It reads in steps, so that a slow download holds no lock.
    /// </summary>
    public async IAsyncEnumerable<Quote> AllAsync(Actor actor, QuoteFilter filter)
    {
        var step = await StepAsync(actor, filter, beforeId: long.MaxValue);
        while (step.Count > 0)
        {
            foreach (var quote in step)
            {
                yield return quote;
            }

            step = await StepAsync(actor, filter, beforeId: step[^1].Id);
        }
    }

    private static IQueryable<Quote> InOrder(IQueryable<Quote> quotes, QuoteFilter filter)
    {
        if (!filter.IsToDo)
        {
            return quotes.OrderByDescending(quote => quote.Id);
        }

        return quotes
            .OrderByDescending(quote => quote.HasNewAnswer)
            .ThenBy(quote => quote.CallBackOn ?? quote.ValidUntil)
            .ThenBy(quote => quote.Id);
    }

    private static IQueryable<Quote> Matching(IQueryable<Quote> quotes, QuoteFilter filter)
    {
        foreach (var word in SearchText.WordsOf(filter.Search))
        {
            quotes = quotes.Where(quote => quote.SearchText.Contains(word));
        }

        if (filter.Author is not null)
        {
            quotes = quotes.Where(quote => quote.Author == filter.Author);
        }

        if (filter.IsToDo)
        {
            quotes = quotes.ToDoOn(filter.Today);
        }

        return filter.Status switch
        {
            null => quotes,
            QuoteStatus.Issued => quotes.Where(quote =>
                quote.Status == QuoteStatus.Issued && quote.ValidUntil >= filter.Today
            ),
            QuoteStatus.Expired => quotes.Where(quote =>
                quote.Status == QuoteStatus.Issued && quote.ValidUntil < filter.Today
            ),
            var status => quotes.Where(quote => quote.Status == status),
        };
    }

    private Task<List<Quote>> StepAsync(Actor actor, QuoteFilter filter, long beforeId) =>
        ReadAsync(actor, quotes =>
            Matching(quotes, filter)
                .Where(quote => quote.Id < beforeId)
                .OrderByDescending(quote => quote.Id)
                .Take(ExportStep)
                .Include(quote => quote.Notes.OrderBy(note => note.Id))
                .Include(quote => quote.Answers.OrderBy(answer => answer.Id))
                .AsSplitQuery()
                .ToListAsync()
        );

    private async Task<T> ReadAsync<T>(Actor actor, Func<IQueryable<Quote>, Task<T>> read)
    {
        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Sales, db);
        return await read(db.Quotes.AsNoTracking());
    }
}
