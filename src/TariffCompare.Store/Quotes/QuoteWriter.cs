using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Quotes;

/// <summary>The only way in which quotes change: one at a time, and all or nothing.</summary>
internal sealed class QuoteWriter(StoreDatabase database, IClock clock) : IDisposable
{
    // SQLite's own lock keeps other processes out. Waiting for it blocks a thread, so this process queues here.
    private readonly SemaphoreSlim turn = new(1);

    public static async Task<Quote> LoadAsync(StoreContext db, long id) =>
        await db.Quotes.Include(quote => quote.Content).FirstOrDefaultAsync(quote => quote.Id == id)
        ?? throw new QuoteRefusedException(QuoteRefusal.Gone);

    /// <summary>Only for current staff.</summary>
    public Task<T> WriteAsync<T>(Actor actor, Func<StoreContext, Task<T>> change) =>
        WriteForVisitorAsync(async db =>
        {
            await actor.RequireAsync(StaffRole.Sales, db);
            return await change(db);
        });

    /// <summary>Asks for no sign-in, so the change itself must check what the visitor may do.</summary>
    public Task<T> WriteForVisitorAsync<T>(Func<StoreContext, Task<T>> change) =>
        InTurnAsync(async () =>
        {
            await using var db = database.Connect();
            await db.Database.OpenConnectionAsync();

            // On every write, or a draft's earlier texts would stay in the file's free space.
            await db.Database.ExecuteSqlRawAsync("PRAGMA secure_delete = ON");
            await using var transaction = await db.Database.BeginTransactionAsync();
            var result = await change(db);
            await db.SaveChangesAsync();
            await transaction.CommitAsync();
            return result;
        });

    /// <summary>Other writes to quotes wait for this, however long it takes.</summary>
    public async Task<T> InTurnAsync<T>(Func<Task<T>> work)
    {
        await turn.WaitAsync();
        try
        {
            return await work();
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>Adds a step to the quote's history, and returns it.</summary>
    public QuoteEvent Record(Quote quote, Actor actor, QuoteStep step)
    {
        var recorded = new QuoteEvent
        {
            At = clock.GetCurrentInstant(),
            Author = actor.Name,
            Step = step,
        };
        quote.History.Add(recorded);
        return recorded;
    }

    public void Dispose() => turn.Dispose();
}
