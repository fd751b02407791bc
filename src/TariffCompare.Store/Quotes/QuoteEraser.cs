using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Quotes;

/// <summary>Removes a customer from every version of a quote, and from the bytes of the database's files.</summary>
internal sealed class QuoteEraser(QuoteWriter writer, StoreDatabase database)
{
    /// <summary>Numbers, figures and history stay. Returns false if a long read kept old pages in the write-ahead log; erasing again clears them.</summary>
    public async Task<bool> EraseAsync(Actor actor, long id)
    {
        await writer.WriteAsync(actor, async db =>
        {
            var number = (await QuoteWriter.LoadAsync(db, id)).Number;
            var versions = await db.Quotes.Include(quote => quote.Content).Where(quote => quote.Id == id || (number != null && quote.Number == number)).ToListAsync();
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
        return EmptyWriteAheadLog();
    }

    private bool EmptyWriteAheadLog()
    {
        using var connection = new SqliteConnection(StoreContext.ConnectionString(database.Home.DatabaseFile, pooled: false));
        connection.Open();
        SQLitePCL.raw.sqlite3_busy_timeout(connection.Handle, StoreContext.LockWaitSeconds * 1000 / 2);
        using var checkpoint = new SqliteCommand("PRAGMA wal_checkpoint(TRUNCATE)", connection);
        return checkpoint.ExecuteScalar() is 0L;
    }
}
