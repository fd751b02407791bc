using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;
using static TariffCompare.Store.Quotes.QuoteRefusedException;

namespace TariffCompare.Store.Quotes;

/// <summary>What happens to a quote once it is issued: the customer's answer and link. None of it touches its results.</summary>
internal sealed class QuoteFollowUp(QuoteWriter writer)
{
    public Task AcceptAsync(Actor actor, long id, bool riskAcknowledged, LocalDate today) =>
        ChangeAsync(actor, id, (quote, _) =>
        {
            Unless(quote.StatusOn(today) == QuoteStatus.Issued, QuoteRefusal.NotOpen);
            Unless(riskAcknowledged, QuoteRefusal.RiskNotAcknowledged);
            (quote.Status, quote.RiskAcknowledgedAt) = (
                QuoteStatus.Accepted,
                writer.Record(quote, actor, QuoteStep.Accepted).At
            );
            return Task.CompletedTask;
        });

    public Task DeclineAsync(Actor actor, long id) => ChangeAsync(actor, id, (quote, _) =>
        {
            Unless(quote.Status == QuoteStatus.Issued, QuoteRefusal.NotOpen);
            quote.Status = QuoteStatus.Declined;
            writer.Record(quote, actor, QuoteStep.Declined);
            return Task.CompletedTask;
        });

    /// <summary>Takes back an answer that was recorded by mistake. The history keeps both.</summary>
    public Task ReopenAsync(Actor actor, long id) => ChangeAsync(actor, id, async (quote, db) =>
        {
            Unless(quote.Status is QuoteStatus.Accepted or QuoteStatus.Declined, QuoteRefusal.ChangedElsewhere);
            Unless(
                !await db.Quotes.AnyAsync(other =>
                    other.Number == quote.Number && other.Version > quote.Version && other.Status != QuoteStatus.Draft
                ),
                QuoteRefusal.NewerVersion
            );
            (quote.Status, quote.RiskAcknowledgedAt) = (QuoteStatus.Issued, null);
            writer.Record(quote, actor, QuoteStep.Reopened);
        });

    /// <summary>Keeps a link that exists, because the customer may already have it.</summary>
    public Task CreateLinkAsync(Actor actor, long id) => ChangeAsync(actor, id, (quote, _) =>
        {
            if (quote.LinkToken is null)
            {
                quote.LinkToken = RandomNumberGenerator.GetHexString(40, lowercase: true);
                writer.Record(quote, actor, QuoteStep.LinkCreated);
            }

            return Task.CompletedTask;
        });

    public Task RevokeLinkAsync(Actor actor, long id) => ChangeAsync(actor, id, (quote, _) =>
        {
            if (quote.LinkToken is not null)
            {
                quote.LinkToken = null;
                writer.Record(quote, actor, QuoteStep.LinkRevoked);
            }

            return Task.CompletedTask;
        });

    private Task<Quote> ChangeAsync(Actor actor, long id, Func<Quote, StoreContext, Task> change) =>
        writer.WriteAsync(actor, async db =>
        {
            var quote = await db.Quotes.FindAsync(id) ?? throw new QuoteRefusedException(QuoteRefusal.Gone);
            Unless(quote.Status != QuoteStatus.Draft, QuoteRefusal.NotOpen);
            Unless(!quote.IsErased, QuoteRefusal.Erased);
            await change(quote, db);
            return quote;
        });
}
