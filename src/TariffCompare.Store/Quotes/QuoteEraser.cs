using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Files.Series;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Quotes;

/// <summary>Removes a customer from quotes and requests, and from the bytes of the database's files.</summary>
internal sealed class QuoteEraser(QuoteWriter writer, StoreDatabase database)
{
    /// <summary>Numbers, figures and history stay.</summary>
    /// <returns>False if the file could not be rewritten, so traces may remain; erasing again clears them.</returns>
    public async Task<bool> EraseAsync(Actor actor, long id)
    {
        await writer.WriteAsync(actor, db => EraseVersionsAsync(db, actor, id));
        return await RewriteFileAsync();
    }

    /// <summary>Deletes a request of which no draft has been made.</summary>
    /// <returns>As <see cref="EraseAsync"/> does.</returns>
    public async Task<bool> EraseEnquiryAsync(Actor actor, long id)
    {
        await writer.WriteAsync(actor, async db =>
        {
            var isTaken = await db.Enquiries.AnyAsync(enquiry => enquiry.Id == id && enquiry.QuoteId != null);
            QuoteRefusedException.Unless(!isTaken, QuoteRefusal.ChangedElsewhere);
            return await db.Enquiries.Where(enquiry => enquiry.Id == id).ExecuteDeleteAsync();
        });
        return await RewriteFileAsync();
    }

    /// <summary>
    /// Deletes the requests that have waited for <see cref="Enquiries.KeptDays"/>, and those whose draft has lain
    /// untouched as long, with that draft.
    /// </summary>
    public async Task EraseUnansweredAsync(Instant now)
    {
        var sentBy = now - Duration.FromDays(Enquiries.KeptDays);
        var changedBy = ViennaClock.DayOf(sentBy);
        IQueryable<Enquiry> OldEnquiries(StoreContext db) =>
            Enquiries.Waiting(db).Where(enquiry => enquiry.At <= sentBy);
        IQueryable<Quote> OldDrafts(StoreContext db) =>
            db.Quotes.Where(quote =>
                quote.Status == QuoteStatus.Draft && quote.Enquiry != null && quote.Date <= changedBy
            );

        // Mostly there is none, and looking takes no lock.
        await using (var db = database.Connect())
        {
            if (!await OldEnquiries(db).AnyAsync() && !await OldDrafts(db).AnyAsync())
            {
                return;
            }
        }

        await writer.WriteAsync(Actor.Schedule, async db =>
            await OldEnquiries(db).ExecuteDeleteAsync() + await OldDrafts(db).ExecuteDeleteAsync()
        );
        await RewriteFileAsync();
    }

    /// <summary>A name alone may be someone else's too, but an e-mail address or a phone is not.</summary>
    private static bool SharesContact(QuoteCustomer one, QuoteCustomer other)
    {
        var digits = SearchText.DigitsOf(one.Phone);
        var sharesPhone = digits.Length > 0 && digits == SearchText.DigitsOf(other.Phone);
        var sharesEmail = one.Email.Length > 0 && one.Email.Equals(other.Email, StringComparison.OrdinalIgnoreCase);
        return sharesPhone || sharesEmail;
    }

    private static async Task RemoveEnquiriesAsync(StoreContext db, List<Quote> versions)
    {
        var waiting = await Enquiries.Waiting(db).ToListAsync();
        db.Enquiries.RemoveRange(
            waiting.Where(enquiry => versions.Exists(quote => SharesContact(quote.Customer, enquiry.Customer)))
        );
        db.Enquiries.RemoveRange(versions.Select(quote => quote.Enquiry).OfType<Enquiry>().ToList());
    }

    private async Task<List<Quote>> EraseVersionsAsync(StoreContext db, Actor actor, long id)
    {
        var number = (await QuoteWriter.LoadAsync(db, id)).Number;
        var versions = await db
            .Quotes.WithTexts()
            .Include(quote => quote.History)
            .Include(quote => quote.Enquiry)
            .Where(quote => quote.Id == id || (number != null && quote.Number == number))
            .ToListAsync();
        await RemoveEnquiriesAsync(db, versions);
        foreach (var quote in versions)
        {
            if (quote.Status == QuoteStatus.Draft)
            {
                db.Quotes.Remove(quote);
            }
            else if (!quote.IsErased)
            {
                Erase(quote, actor);
            }
        }

        return versions;
    }

    private void Erase(Quote quote, Actor actor)
    {
        quote.Customer = new QuoteCustomer();
        quote.LinkToken = null;
        quote.IsErased = true;
        quote.ClearToDo();
        quote.Notes.Clear();
        quote.Answers.Clear();
        quote.History.ForEach(step => step.Recipient = null);
        quote.Content.WriteInputs([]);
        quote.SearchText = SearchText.Of(quote);
        writer.Record(quote, actor, QuoteStep.Erased);
    }

    private Task<bool> RewriteFileAsync() => writer.InTurnAsync(() => Task.Run(RewriteFile));

    // secure_delete alone is not enough: a row that SQLite moves to another page can leave a copy behind.
    private bool RewriteFile()
    {
        try
        {
            using var connection = Connections.OpenOnce(database.Home.DatabaseFile);
            connection.WaitForLocks(Connections.LockWaitSeconds / 2);
            using var rewrite = new SqliteCommand("VACUUM; PRAGMA wal_checkpoint(TRUNCATE)", connection);
            return rewrite.ExecuteScalar() is 0L;
        }
        catch (SqliteException failure)
            when (StoreException.FaultOf(failure) is StoreFault.Locked or StoreFault.DiskFull or StoreFault.NotWritable)
        {
            return false;
        }
    }
}
