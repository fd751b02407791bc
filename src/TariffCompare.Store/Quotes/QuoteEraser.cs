using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Quotes;

/// <summary>Removes a customer from every version of a quote, and from the bytes of the database's files.</summary>
internal sealed class QuoteEraser(QuoteWriter writer, StoreDatabase database)
{
    /// <summary>Numbers, figures and history stay. Returns false if the file could not be rewritten, so that traces may remain; erasing again clears them.</summary>
    public async Task<bool> EraseAsync(Actor actor, long id)
    {
        await writer.WriteAsync(actor, async db =>
        {
            var number = (await QuoteWriter.LoadAsync(db, id)).Number;
            var versions = await db
                .Quotes.Include(quote => quote.Content)
                .Where(quote => quote.Id == id || (number != null && quote.Number == number))
                .ToListAsync();
            db.Quotes.RemoveRange(versions.Where(quote => quote.Status == QuoteStatus.Draft));
            foreach (var quote in versions.Where(quote => quote.Status != QuoteStatus.Draft && !quote.IsErased))
            {
                (quote.Customer, quote.LinkToken, quote.IsErased) = (new(), null, true);
                quote.SearchText = SearchText.Of(quote);
                quote.Content.WriteInputs([]);
                writer.Record(quote, actor, QuoteStep.Erased);
            }

            return versions;
        });
        return await writer.InTurnAsync(() => Task.Run(RewriteFile));
    }

    // secure_delete alone is not enough: a row that SQLite moves to another page can leave a copy behind.
    private bool RewriteFile()
    {
        try
        {
            using var connection = new SqliteConnection(
                StoreContext.ConnectionString(database.Home.DatabaseFile, pooled: false)
            );
            connection.Open();
            SQLitePCL.raw.sqlite3_busy_timeout(connection.Handle, StoreContext.LockWaitSeconds * 1000 / 2);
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
