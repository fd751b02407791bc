using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;

namespace TariffCompare.Store.Quotes;

/// <summary>
/// Keeps a restore from taking back what a customer answered through a link, and from opening a replaced quote to
/// acceptance again.
/// </summary>
internal static class LaterAnswers
{
    /// <param name="replaced">The database that goes, of any release.</param>
    /// <param name="restored">The one that comes, brought up to this release.</param>
    public static void CarryOver(string replaced, string restored)
    {
        using (var reads = new PlainReads(replaced, pooled: false))
        {
            if (!reads.HasTable("CustomerAnswers"))
            {
                return;
            }
        }

        try
        {
            using var going = new StoreContext(replaced);
            using var coming = new StoreContext(restored);
            var open = coming.Quotes.Where(quote => quote.Status == QuoteStatus.Issued && !quote.IsErased);
            var references = open.Select(quote => quote.Reference).ToList();
            foreach (var later in ChangedAmong(references, going))
            {
                var quote = open.WithTexts()
                    .Include(quote => quote.History)
                    .Single(quote => quote.Reference == later.Reference);

                // Another site has the same references.
                if (IssuedAt(quote) == IssuedAt(later))
                {
                    CarryOver(later, quote);
                }
            }

            coming.SaveChanges();
        }
        finally
        {
            using var connection = new SqliteConnection(Connections.StringFor(replaced));
            SqliteConnection.ClearPool(connection);
        }
    }

    private static List<Quote> ChangedAmong(List<string?> references, StoreContext db) =>
        [
            .. db
                .Quotes.AsNoTracking()
                .Where(quote => EF.Parameter(references).Contains(quote.Reference))
                .Where(quote =>
                    quote.Status != QuoteStatus.Issued || quote.Answers.Count > 0 || !quote.LinkTakesAnswers
                )
                .Include(quote => quote.Answers.OrderBy(answer => answer.Id))
                .Include(quote => quote.History)
                .AsSplitQuery(),
        ];

    private static Instant IssuedAt(Quote quote) => quote.History.First(step => step.Step == QuoteStep.Issued).At;

    private static void CarryOver(Quote later, Quote quote)
    {
        var missing = later.Answers.FindAll(answer =>
            !quote.Answers.Exists(known => known.At == answer.At && known.Kind == answer.Kind)
        );
        var newest = missing.LastOrDefault();
        if (later.Status == QuoteStatus.Accepted && newest?.Kind == AnswerKind.Accept)
        {
            quote.Accept(newest.At);
        }
        else if (later.Status == QuoteStatus.Declined && newest?.Kind == AnswerKind.Decline)
        {
            quote.Decline(newest.Reason);
        }
        else if (later.Status != QuoteStatus.Issued || (later.LinkToken == quote.LinkToken && !later.LinkTakesAnswers))
        {
            quote.LinkTakesAnswers = false;
        }

        foreach (var answer in missing)
        {
            CustomerAnswers.Add(quote, answer with { Id = 0 });
        }
    }
}
