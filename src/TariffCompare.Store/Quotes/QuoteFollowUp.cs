using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;
using static TariffCompare.Store.Quotes.QuoteRefusedException;

namespace TariffCompare.Store.Quotes;

/// <summary>What happens to an issued quote: the customer's answer and link. None of it touches its results.</summary>
internal sealed class QuoteFollowUp(QuoteWriter writer)
{
    private const int LinkTokenLength = 40;

    public Task AcceptAsync(Actor actor, long id, bool riskAcknowledged, LocalDate today)
    {
        return ChangeAsync(actor, id, quote =>
        {
            Unless(quote.StatusOn(today) == QuoteStatus.Issued, QuoteRefusal.NotOpen);
            Unless(riskAcknowledged, QuoteRefusal.RiskNotAcknowledged);
            var acceptance = writer.Record(quote, actor, QuoteStep.Accepted);
            quote.Status = QuoteStatus.Accepted;
            quote.RiskAcknowledgedAt = acceptance.At;
        });
    }

    public Task DeclineAsync(Actor actor, long id)
    {
        return ChangeAsync(actor, id, quote =>
        {
            Unless(quote.Status == QuoteStatus.Issued, QuoteRefusal.NotOpen);
            quote.Status = QuoteStatus.Declined;
            writer.Record(quote, actor, QuoteStep.Declined);
        });
    }

    /// <summary>Takes back an answer that was recorded by mistake. The history keeps both.</summary>
    public Task ReopenAsync(Actor actor, long id)
    {
        return writer.WriteAsync(actor, async db =>
        {
            var quote = await LoadIssuedAsync(db, id);
            Unless(quote.Status is QuoteStatus.Accepted or QuoteStatus.Declined, QuoteRefusal.ChangedElsewhere);
            Unless(!await HasLaterIssueAsync(db, quote), QuoteRefusal.NewerVersion);
            quote.Status = QuoteStatus.Issued;
            quote.RiskAcknowledgedAt = null;
            writer.Record(quote, actor, QuoteStep.Reopened);
            return quote;
        });
    }

    /// <summary>Keeps a link that exists, because the customer may already have it.</summary>
    public Task CreateLinkAsync(Actor actor, long id)
    {
        return ChangeAsync(actor, id, quote =>
        {
            if (quote.LinkToken is null)
            {
                quote.LinkToken = RandomNumberGenerator.GetHexString(LinkTokenLength, lowercase: true);
                writer.Record(quote, actor, QuoteStep.LinkCreated);
            }
        });
    }

    public Task RevokeLinkAsync(Actor actor, long id)
    {
        return ChangeAsync(actor, id, quote =>
        {
            if (quote.LinkToken is not null)
            {
                quote.LinkToken = null;
                writer.Record(quote, actor, QuoteStep.LinkRevoked);
            }
        });
    }

    private static async Task<Quote> LoadIssuedAsync(StoreContext db, long id)
    {
        var quote = await db.Quotes.FindAsync(id) ?? throw new QuoteRefusedException(QuoteRefusal.Gone);
        Unless(quote.Status != QuoteStatus.Draft, QuoteRefusal.NotOpen);
        Unless(!quote.IsErased, QuoteRefusal.Erased);
        return quote;
    }

    private static Task<bool> HasLaterIssueAsync(StoreContext db, Quote quote) =>
        db.Quotes.AnyAsync(other =>
            other.Number == quote.Number && other.Version > quote.Version && other.Status != QuoteStatus.Draft
        );

    private Task<Quote> ChangeAsync(Actor actor, long id, Action<Quote> change)
    {
        return writer.WriteAsync(actor, async db =>
        {
            var quote = await LoadIssuedAsync(db, id);
            change(quote);
            return quote;
        });
    }
}
