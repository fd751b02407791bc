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
        return new(quote.Id, quote.Revision);
    }

    /// <summary>Saves the draft a last time, numbers it and freezes its results.</summary>
    public Task<Quote> IssueAsync(
        Actor actor,
        DraftKey? seen,
        Draft draft,
        FrozenQuote results,
        LocalDate validUntil
    ) => writer.WriteAsync(actor, async db =>
        {
            var quote = await ApplyAsync(db, actor, seen, draft);
            if (quote.Number is not null)
            {
                Replace(
                    await db.Quotes.SingleAsync(other =>
                        other.Number == quote.Number && other.Version == quote.Version - 1
                    ),
                    actor
                );
            }

            // An issued quote is never deleted, so the highest number is the last one given.
            quote.Number ??= (await db.Quotes.MaxAsync(other => other.Number) ?? 0) + 1;
            quote.Reference = $"A-{quote.Number:00000}{(quote.Version > 1 ? $"-{quote.Version}" : "")}";
            (quote.Status, quote.ValidUntil, quote.SearchText) = (QuoteStatus.Issued, validUntil, SearchText.Of(quote));
            (quote.Tariffs, quote.TotalGross) = (
                string.Join(" + ", results.Offers.Select(offer => offer.TariffName)),
                results.Offers.Sum(offer => offer.TotalGross)
            );
            quote.Content.Freeze(results);
            if (results.Offers.Any(offer => offer.TermsConfirmedByAuthor))
            {
                writer.Record(quote, actor, QuoteStep.TermsConfirmed);
            }

            writer.Record(quote, actor, QuoteStep.Issued);
            return quote;
        });

    /// <summary>The draft of an issued quote's next version: the one that was already begun, or else a new one.</summary>
    public Task<Quote> RepriceAsync(Actor actor, long id, Draft draft) => writer.WriteAsync(actor, async db =>
        {
            var old = await QuoteWriter.LoadAsync(db, id);
            Unless(!old.IsErased, QuoteRefusal.Erased);
            Unless(old.Status != QuoteStatus.Draft, QuoteRefusal.NotOpen);
            Unless(old.Status != QuoteStatus.Accepted, QuoteRefusal.AlreadyAccepted);
            if (
                await db.Quotes.FirstOrDefaultAsync(other =>
                    other.Number == old.Number && other.Version == old.Version + 1
                ) is
                { } next
            )
            {
                Unless(next.Status == QuoteStatus.Draft, QuoteRefusal.NewerVersion);
                return next;
            }

            return Fill(
                db.Quotes.Add(
                    new()
                    {
                        Number = old.Number,
                        Version = old.Version + 1,
                        Content = new(),
                    }
                ).Entity,
                actor,
                draft
            );
        });

    public Task DiscardAsync(Actor actor, DraftKey seen) =>
        writer.WriteAsync(actor, async db => db.Quotes.Remove(await LoadDraftAsync(db, seen)));

    private static async Task<Quote> ApplyAsync(StoreContext db, Actor actor, DraftKey? seen, Draft draft) =>
        Fill(
            seen is null ? db.Quotes.Add(new() { Content = new() }).Entity : await LoadDraftAsync(db, seen),
            actor,
            draft
        );

    private static async Task<Quote> LoadDraftAsync(StoreContext db, DraftKey seen)
    {
        var quote = await QuoteWriter.LoadAsync(db, seen.Id);
        Unless(quote.Status == QuoteStatus.Draft, QuoteRefusal.NoLongerADraft);
        Unless(quote.Revision == seen.Revision, QuoteRefusal.ChangedElsewhere);
        return quote;
    }

    private static Quote Fill(Quote quote, Actor actor, Draft draft)
    {
        (quote.Customer, quote.Author, quote.Date) = (draft.Customer, actor.Name, draft.Today);
        (quote.SearchText, quote.Revision) = (SearchText.Of(quote), quote.Revision + 1);
        quote.Content.WriteInputs(draft.Inputs);
        return quote;
    }

    private void Replace(Quote previous, Actor actor)
    {
        Unless(previous.Status != QuoteStatus.Accepted, QuoteRefusal.AlreadyAccepted);
        previous.Status = previous.Status == QuoteStatus.Issued ? QuoteStatus.Replaced : previous.Status;
        writer.Record(previous, actor, QuoteStep.Replaced);
    }
}
