using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;
using static TariffCompare.Store.Quotes.QuoteRefusedException;

namespace TariffCompare.Store.Quotes;

/// <summary>What happens to an issued quote: answer, link, mails and notes. None of it touches its results.</summary>
internal sealed class QuoteFollowUp(QuoteWriter writer, IClock clock)
{
    private const int LinkTokenLength = 40;

    public Task AcceptAsync(Actor actor, long id, bool riskAcknowledged, LocalDate today)
    {
        return ChangeAsync(actor, id, quote =>
        {
            Unless(quote.StatusOn(today) == QuoteStatus.Issued, QuoteRefusal.NotOpen);
            Unless(riskAcknowledged, QuoteRefusal.RiskNotAcknowledged);
            var acceptance = writer.Record(quote, actor, QuoteStep.Accepted);
            quote.Accept(acceptance.At);
        });
    }

    /// <param name="remark">Becomes a note, unless it is empty.</param>
    public Task DeclineAsync(Actor actor, long id, DeclineReason? reason = null, string remark = "")
    {
        return ChangeAsync(actor, id, quote =>
        {
            Unless(quote.Status == QuoteStatus.Issued, QuoteRefusal.NotOpen);
            quote.Decline(reason);
            AddNote(quote, actor, remark);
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
            quote.DeclineReason = null;
            quote.HasNewAnswer = false;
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
                quote.LinkTakesAnswers = true;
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

    /// <param name="step">What became of the mail.</param>
    public Task RecordMailAsync(Actor actor, long id, QuoteStep step, string recipient) =>
        ChangeAsync(actor, id, quote => writer.Record(quote, actor, step).Recipient = recipient);

    /// <param name="note">Empty for none.</param>
    /// <param name="callBackOn">Null leaves the call-back as it is.</param>
    public Task NoteAsync(Actor actor, long id, string note, LocalDate? callBackOn)
    {
        return ChangeAsync(actor, id, quote =>
        {
            AddNote(quote, actor, note);
            quote.CallBackOn = callBackOn ?? quote.CallBackOn;
        });
    }

    public Task EndCallBackAsync(Actor actor, long id) => ChangeAsync(actor, id, quote => quote.CallBackOn = null);

    public Task RemoveNoteAsync(Actor actor, long id, long noteId)
    {
        return ChangeAsync(actor, id, quote =>
        {
            quote.Notes.RemoveAll(note => note.Id == noteId);
            quote.SearchText = SearchText.Of(quote);
        });
    }

    /// <summary>Takes the customer's answer off today's work, unless a newer one has come since.</summary>
    public Task DealWithAnswerAsync(Actor actor, long id, long seenAnswerId)
    {
        return ChangeAsync(actor, id, quote =>
        {
            Unless(quote.Answers.LastOrDefault()?.Id == seenAnswerId, QuoteRefusal.ChangedElsewhere);
            if (quote.HasNewAnswer)
            {
                quote.HasNewAnswer = false;
                writer.Record(quote, actor, QuoteStep.AnswerDealtWith);
            }
        });
    }

    private static async Task<Quote> LoadIssuedAsync(StoreContext db, long id)
    {
        var quote = await db.Quotes.WithTexts().FirstOrDefaultAsync(quote => quote.Id == id)
            ?? throw new QuoteRefusedException(QuoteRefusal.Gone);
        Unless(quote.Status != QuoteStatus.Draft, QuoteRefusal.NotOpen);
        Unless(!quote.IsErased, QuoteRefusal.Erased);
        return quote;
    }

    private static Task<bool> HasLaterIssueAsync(StoreContext db, Quote quote) =>
        db.Quotes.AnyAsync(other =>
            other.Number == quote.Number && other.Version > quote.Version && other.Status != QuoteStatus.Draft
        );

    private void AddNote(Quote quote, Actor actor, string text)
    {
        if (text.Length == 0)
        {
            return;
        }

        quote.Notes.Add(
            new QuoteNote
            {
                At = clock.GetCurrentInstant(),
                Author = actor.Name,
                Text = text,
            }
        );
        quote.SearchText = SearchText.Of(quote);
    }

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
