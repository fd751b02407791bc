using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Quotes;

/// <summary>Removes a customer from every version of a quote, and from the bytes of the database's files.</summary>
internal sealed class QuoteEraser(QuoteWriter writer, StoreDatabase database)
{
    /// <summary>Numbers, figures and history stay.</summary>
    /// <returns>False if the file could not be rewritten, so traces may remain; erasing again clears them.</returns>
    public async Task<bool> EraseAsync(Actor actor, long id)
    {
        await writer.WriteAsync(actor, db => EraseVersionsAsync(db, actor, id));
        return await writer.InTurnAsync(() => Task.Run(RewriteFile));
    }

    private async Task<List<Quote>> EraseVersionsAsync(StoreContext db, Actor actor, long id)
    {
        var number = (await QuoteWriter.LoadAsync(db, id)).Number;
        var versions = await db
            .Quotes.Include(quote => quote.Content)
            .Where(quote => quote.Id == id || (number != null && quote.Number == number))
            .ToListAsync();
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
        quote.SearchText = SearchText.Of(quote);
        quote.Content.WriteInputs([]);
        writer.Record(quote, actor, QuoteStep.Erased);
    }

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
