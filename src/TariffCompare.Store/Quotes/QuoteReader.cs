using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Quotes;

/// <param name="Search">Each of its words must occur in the number, the customer or the author.</param>
/// <param name="Status">As of <paramref name="Today"/>; null for any.</param>
internal sealed record QuoteFilter(string Search, QuoteStatus? Status, LocalDate Today);

/// <summary>Finds quotes: for current staff, or for whoever holds a quote's link.</summary>
internal sealed class QuoteReader(StoreDatabase database)
{
    private const int MostSearchWords = 10;
    private const int MostNamesakes = 20;
    private const int ExportStep = 2_000;

    private static readonly char[] WordGaps = [' ', ',', '\t', '\u00a0'];

    /// <summary>With its content and history.</summary>
    public Task<Quote?> FindAsync(Actor actor, long id) =>
        ReadAsync(actor, quotes =>
            quotes
                .Include(quote => quote.Content)
                .Include(quote => quote.History.OrderBy(step => step.Id))
                .AsSplitQuery()
                .FirstOrDefaultAsync(quote => quote.Id == id)
        );

    /// <summary>With its content.</summary>
    public async Task<Quote?> FindByLinkAsync(string token)
    {
        await using var db = database.Connect();
        return await db
            .Quotes.AsNoTracking()
            .Include(quote => quote.Content)
            .FirstOrDefaultAsync(quote => quote.LinkToken != null && quote.LinkToken == token);
    }

    /// <summary>All versions under the quote's number with their content, oldest first.</summary>
    public Task<List<Quote>> VersionsAsync(Actor actor, Quote of) =>
        ReadAsync(actor, quotes =>
            quotes
                .Include(quote => quote.Content)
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

    /// <summary>One page, newest first, and how many match in all.</summary>
    public Task<(List<Quote> Page, int Count)> ListAsync(Actor actor, QuoteFilter filter, int skip, int take) =>
        ReadAsync(actor, async quotes =>
        {
            var matching = Matching(quotes, filter);
            var page = await matching.OrderByDescending(quote => quote.Id).Skip(skip).Take(take).ToListAsync();

            // A search with few hits has read every row already, and need not do so again to count.
            var pageHoldsAll = skip == 0 && page.Count < take;
            return (page, pageHoldsAll ? page.Count : await matching.CountAsync());
        });

    /// <summary>All that match, newest first. It reads in steps, so that a slow download holds no lock.</summary>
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

    private static IQueryable<Quote> Matching(IQueryable<Quote> quotes, QuoteFilter filter)
    {
        var words = SearchText.Fold(filter.Search).Split(WordGaps, StringSplitOptions.RemoveEmptyEntries);
        foreach (var word in words.Take(MostSearchWords))
        {
            quotes = quotes.Where(quote => quote.SearchText.Contains(word));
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
                .ToListAsync()
        );

    private async Task<T> ReadAsync<T>(Actor actor, Func<IQueryable<Quote>, Task<T>> read)
    {
        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Sales, db);
        return await read(db.Quotes.AsNoTracking());
    }
}
