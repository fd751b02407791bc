using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;
using static TariffCompare.Store.Quotes.QuoteRefusedException;

namespace TariffCompare.Store.Quotes;

/// <summary>A stored draft as a desk last saw it.</summary>
internal sealed record DraftKey(long Id, int Revision);

/// <summary>What is typed at the desk on <paramref name="Today"/>.</summary>
internal sealed record Draft(QuoteCustomer Customer, QuoteInputs Inputs, LocalDate Today);

/// <summary>A quote's way from the first keystroke to its number.</summary>
internal sealed class QuoteDrafts(QuoteWriter writer)
{
    /// <param name="seen">Null for a new draft.</param>
    public async Task<DraftKey> SaveAsync(Actor actor, DraftKey? seen, Draft draft)
    {
        var quote = await writer.WriteAsync(actor, db => ApplyAsync(db, actor, seen, draft));
        return new DraftKey(quote.Id, quote.Revision);
    }

    /// <summary>Saves the draft a last time, numbers it and freezes its results.</summary>
    public Task<Quote> IssueAsync(Actor actor, DraftKey? seen, Draft draft, FrozenQuote results, LocalDate validUntil)
    {
        return writer.WriteAsync(actor, async db =>
        {
            var quote = await ApplyAsync(db, actor, seen, draft);
            var beforeRestores = await HandedOut.CarriedInAsync(db);
            if (quote.Number is null)
            {
                quote.Number = await NextNumberAsync(db, beforeRestores);
                quote.ClearToDo();
            }
            else
            {
                await ReplacePreviousVersionAsync(db, quote, actor);
            }

            quote.Reference = await FreeReferenceAsync(db, quote, beforeRestores);
            Issue(quote, results, validUntil);
            if (results.Offers.Any(offer => offer.TermsConfirmedByAuthor))
            {
                writer.Record(quote, actor, QuoteStep.TermsConfirmed);
            }

            writer.Record(quote, actor, QuoteStep.Issued);
            return quote;
        });
    }

    /// <summary>The draft of an issued quote's next version: the one already begun, or else a new one.</summary>
    public Task<Quote> RepriceAsync(Actor actor, long id, Draft draft)
    {
        return writer.WriteAsync(actor, async db =>
        {
            var old = await QuoteWriter.LoadAsync(db, id);
            Unless(!old.IsErased, QuoteRefusal.Erased);
            Unless(old.Status != QuoteStatus.Draft, QuoteRefusal.NotOpen);
            Unless(old.Status != QuoteStatus.Accepted, QuoteRefusal.AlreadyAccepted);

            var begun = await WithVersion(db, old.Number, old.Version + 1).FirstOrDefaultAsync();
            if (begun is not null)
            {
                Unless(begun.Status == QuoteStatus.Draft, QuoteRefusal.NewerVersion);
                return begun;
            }

            var next = AddDraft(db, old.Number, old.Version + 1);
            Fill(next, actor, draft);
            return next;
        });
    }

    public Task DiscardAsync(Actor actor, DraftKey seen) =>
        writer.WriteAsync(actor, async db => db.Quotes.Remove(await LoadDraftAsync(db, seen)));

    /// <summary>A save as a part of a larger write.</summary>
    public static async Task<Quote> ApplyAsync(StoreContext db, Actor actor, DraftKey? seen, Draft draft)
    {
        var quote = seen is null ? AddDraft(db, number: null, version: 1) : await LoadDraftAsync(db, seen);
        Fill(quote, actor, draft);
        return quote;
    }

    private static Quote AddDraft(StoreContext db, int? number, int version)
    {
        var quote = new Quote
        {
            Number = number,
            Version = version,
            Content = new QuoteContent(),
        };
        db.Quotes.Add(quote);
        return quote;
    }

    private static async Task<Quote> LoadDraftAsync(StoreContext db, DraftKey seen)
    {
        var quote = await QuoteWriter.LoadAsync(db, seen.Id);
        Unless(quote.Status == QuoteStatus.Draft, QuoteRefusal.NoLongerADraft);
        Unless(quote.Revision == seen.Revision, QuoteRefusal.ChangedElsewhere);
        return quote;
    }

    private static IQueryable<Quote> WithVersion(StoreContext db, int? number, int version) =>
        db.Quotes.Where(quote => quote.Number == number && quote.Version == version);

    // Only a restore removes an issued quote.
    private static async Task<int> NextNumberAsync(StoreContext db, HandedOut beforeRestores) =>
        Math.Max(await db.Quotes.MaxAsync(quote => quote.Number) ?? 0, beforeRestores.LastNumber) + 1;

    private static async Task<string> FreeReferenceAsync(StoreContext db, Quote quote, HandedOut beforeRestores)
    {
        var first = $"A-{quote.Number:00000}";
        if (quote.Version == 1)
        {
            return first;
        }

        var stored = await db
            .Quotes.Where(other => other.Number == quote.Number)
            .Select(other => other.Reference)
            .ToListAsync();
        var candidates = Enumerable.InfiniteSequence(quote.Version, 1).Select(version => $"{first}-{version}");
        return candidates.First(reference =>
            !stored.Contains(reference) && !beforeRestores.LaterVersions.Contains(reference)
        );
    }

    private static void Fill(Quote quote, Actor actor, Draft draft)
    {
        quote.Customer = draft.Customer;
        quote.Author = actor.Name;
        quote.Date = draft.Today;
        quote.Revision++;
        quote.Content.WriteInputs(draft.Inputs);
        quote.SearchText = SearchText.Of(quote);
    }

    private static void Issue(Quote quote, FrozenQuote results, LocalDate validUntil)
    {
        quote.Status = QuoteStatus.Issued;
        quote.ValidUntil = validUntil;
        quote.SearchText = SearchText.Of(quote);
        quote.Tariffs = string.Join(" + ", results.Offers.Select(offer => offer.TariffName));
        quote.TotalGross = results.Offers.Sum(offer => offer.TotalGross);
        quote.Content.Freeze(results);
    }

    private async Task ReplacePreviousVersionAsync(StoreContext db, Quote quote, Actor actor)
    {
        var previous = await WithVersion(db, quote.Number, quote.Version - 1).SingleAsync();
        Unless(previous.Status != QuoteStatus.Accepted, QuoteRefusal.AlreadyAccepted);
        if (previous.Status == QuoteStatus.Issued)
        {
            previous.Status = QuoteStatus.Replaced;
        }

        // The new version settles what was due, and takes over a call-back that is still ahead.
        quote.CallBackOn = previous.CallBackOn > quote.Date ? previous.CallBackOn : null;
        previous.ClearToDo();
        writer.Record(previous, actor, QuoteStep.Replaced);
    }
}
