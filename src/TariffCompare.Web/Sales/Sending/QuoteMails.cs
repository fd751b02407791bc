using MimeKit;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Sales.Pdf;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Mail;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Sales.Sending;

/// <summary>Mails an open quote's PDF, or writes that mail to a file, and records either in the history.</summary>
internal sealed class QuoteMails(
    Mailer mailer,
    QuoteReader reader,
    QuoteFollowUp followUp,
    QuotePrinter printer,
    IClock clock
)
{
    /// <summary>False without a mail server, when there are only files.</summary>
    public bool CanSend => mailer.IsSetUp;

    /// <summary>By the number alone, so that no typed text reaches a header.</summary>
    public static string FileNameOf(Quote quote, bool english) =>
        LetterLanguage.In(english, () => T("Quotes.FileName", quote.Reference));

    /// <returns>False if the mail went out, but the history could not be written.</returns>
    /// <exception cref="MailFailedException"/>
    public async Task<bool> SendAsync(Actor actor, long id, MailText text)
    {
        var quote = await FindOpenAsync(actor, id);
        using var mail = await ComposeAsync(quote, text);
        if (MailAddresses.IsOne(actor.Name))
        {
            mail.ReplyTo.Add(MailboxAddress.Parse(actor.Name));
        }

        try
        {
            await mailer.SendAsync(mail, TextReading.InOneLine(quote.Content.ReadFrozen().German.Sender.Name));
        }
        catch (MailFailedException)
        {
            await TryRecordAsync(actor, id, QuoteStep.MailFailed, text);
            throw;
        }

        return await TryRecordAsync(actor, id, QuoteStep.Mailed, text);
    }

    /// <summary>An <c>.eml</c> file that a mail program opens as a draft.</summary>
    public async Task<byte[]> DraftAsync(Actor actor, long id, MailText text)
    {
        using var mail = await ComposeAsync(await FindOpenAsync(actor, id), text);

        // The mail program adds these when it sends, with the account that the seller uses there.
        mail.Headers.RemoveAll(HeaderId.From);
        mail.Headers.RemoveAll(HeaderId.Date);
        mail.Headers.RemoveAll(HeaderId.MessageId);
        mail.Headers.Add("X-Unsent", "1");
        mail.Prepare(EncodingConstraint.SevenBit);

        var format = FormatOptions.Default.Clone();
        format.NewLineFormat = NewLineFormat.Dos;
        using var file = new MemoryStream();
        await mail.WriteToAsync(format, file);
        await followUp.RecordMailAsync(actor, id, QuoteStep.MailDrafted, text.To);
        return file.ToArray();
    }

    // The page may have been open since before the quote was answered, replaced or erased.
    private async Task<Quote> FindOpenAsync(Actor actor, long id)
    {
        var quote = await reader.FindAsync(actor, id) ?? throw new QuoteRefusedException(QuoteRefusal.Gone);
        QuoteRefusedException.Unless(!quote.IsErased, QuoteRefusal.Erased);
        QuoteRefusedException.Unless(quote.StatusOn(clock.Today()) == QuoteStatus.Issued, QuoteRefusal.NotOpen);
        return quote;
    }

    private async Task<MimeMessage> ComposeAsync(Quote quote, MailText text)
    {
        var body = new BodyBuilder { TextBody = text.Body + "\n" };
        var pdf = await printer.PdfAsync(quote, text.IsEnglish);
        body.Attachments.Add($"{FileNameOf(quote, text.IsEnglish)}.pdf", pdf, new ContentType("application", "pdf"));
        return new MimeMessage
        {
            To = { MailboxAddress.Parse(text.To) },
            Subject = text.Subject,
            Body = body.ToMessageBody(),
        };
    }

    // What became of the mail matters more than that the database is in trouble.
    private async Task<bool> TryRecordAsync(Actor actor, long id, QuoteStep step, MailText text)
    {
        try
        {
            await followUp.RecordMailAsync(actor, id, step, text.To);
            return true;
        }
        catch (Exception failure) when (Failures.Explain(failure) is not null)
        {
            return false;
        }
    }
}
