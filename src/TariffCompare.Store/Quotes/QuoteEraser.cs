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
        if (!HasUnanswered(sentBy))
        {
            return;
        }

        var changedBy = ViennaClock.DayOf(sentBy);
        var deleted = await writer.WriteAsync(Actor.Schedule, async db =>
        {
            var enquiries = Enquiries.Waiting(db).Where(enquiry => enquiry.At <= sentBy);
            var drafts = db.Quotes.Where(quote =>
                quote.Status == QuoteStatus.Draft && quote.Enquiry != null && quote.Date <= changedBy
            );
            return await enquiries.ExecuteDeleteAsync() + await drafts.ExecuteDeleteAsync();
        });
        if (deleted > 0)
        {
            await RewriteFileAsync();
        }
    }

    private static async Task RemoveEnquiriesAsync(StoreContext db, List<Quote> versions)
    {
        var waiting = await Enquiries.Waiting(db).ToListAsync();
        db.Enquiries.RemoveRange(
            waiting.Where(enquiry => versions.Exists(quote => enquiry.SharesContactWith(quote.Customer)))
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

    // Every start asks this, and mostly there is none.
    private bool HasUnanswered(Instant sentBy)
    {
        const string Oldest = $"""
            SELECT At FROM Enquiries LEFT JOIN Quotes ON Quotes.Id = QuoteId
            WHERE QuoteId IS NULL OR Status = '{nameof(QuoteStatus.Draft)}' ORDER BY At LIMIT 1
            """;
        using var reads = database.Read();
        return reads.Rows(Oldest, row => Instant.FromUnixTimeMilliseconds(row.GetInt64(0))).Exists(at => at <= sentBy);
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
