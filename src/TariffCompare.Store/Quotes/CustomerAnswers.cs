using Microsoft.EntityFrameworkCore;
using TariffCompare.Files.Series;
using static TariffCompare.Store.Quotes.QuoteRefusedException;

namespace TariffCompare.Store.Quotes;

/// <summary>Takes a customer's answer, for which the secret of the quote's link is the only right.</summary>
internal sealed class CustomerAnswers(QuoteWriter writer, IClock clock)
{
    /// <returns>False if staff have this answer already, as after a second click.</returns>
    public Task<bool> GiveAsync(string token, CustomerAnswer answer) =>
        writer.WriteForVisitorAsync(async db =>
        {
            var quote = await db.Quotes.WithTexts().FirstOrDefaultAsync(quote => quote.LinkToken == token)
                ?? throw new QuoteRefusedException(QuoteRefusal.Gone);
            Unless(quote.LinkTakesAnswers, QuoteRefusal.NotOpen);

            var timed = answer with { At = clock.GetCurrentInstant() };
            return answer.Kind == AnswerKind.Call ? AskForCall(quote, timed) : Decide(quote, timed);
        });

    /// <summary>Adds an answer with its step in the history, and puts the quote among today's work.</summary>
    public static void Add(Quote quote, CustomerAnswer answer)
    {
        var step = answer.Kind switch
        {
            AnswerKind.Accept => QuoteStep.AcceptedByCustomer,
            AnswerKind.Decline => QuoteStep.DeclinedByCustomer,
            _ => QuoteStep.CallWanted,
        };
        quote.History.Add(
            new QuoteEvent
            {
                At = answer.At,
                Author = "",
                Step = step,
            }
        );
        quote.Answers.Add(answer);
        quote.HasNewAnswer = true;
        quote.SearchText = SearchText.Of(quote);
    }

    private static bool Decide(Quote quote, CustomerAnswer answer)
    {
        var accepts = answer.Kind == AnswerKind.Accept;
        var status = quote.StatusOn(ViennaClock.DayOf(answer.At));
        if (status == (accepts ? QuoteStatus.Accepted : QuoteStatus.Declined))
        {
            return false;
        }

        Unless(status == QuoteStatus.Issued, QuoteRefusal.NotOpen);
        if (accepts)
        {
            Unless(answer.Consent.Length > 0, QuoteRefusal.RiskNotAcknowledged);
            quote.Accept(answer.At);
        }
        else
        {
            quote.Decline(answer.Reason);
        }

        Add(quote, answer);
        return true;
    }

    // An expired quote is still stored as issued, and its customer may well want a call.
    private static bool AskForCall(Quote quote, CustomerAnswer answer)
    {
        Unless(quote.Status == QuoteStatus.Issued, QuoteRefusal.NotOpen);
        if (quote.WantedCall is not { } earlier)
        {
            Add(quote, answer);
            return true;
        }

        // A corrected number replaces the first, so that a link cannot pile up wishes.
        quote.Answers.Remove(earlier);
        quote.Answers.Add(answer with { At = earlier.At });
        quote.SearchText = SearchText.Of(quote);
        return false;
    }
}
