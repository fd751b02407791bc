using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Figures;

/// <summary>What the site remembers about its own upkeep. Notes are no figures, and so stay out of the log.</summary>
internal sealed class Notes(StoreDatabase database)
{
    public T? Read<T>(string name)
        where T : class
    {
        using var reads = database.Read();
        return reads.Setting(name) is { } json ? FigureJson.Read<T>(json) : null;
    }

    /// <exception cref="RefusedException">The actor is no admin.</exception>
    public async Task WriteAsync<T>(Actor actor, string name, T note)
    {
        await using var db = database.Connect();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await actor.RequireAsync(StaffRole.Admin, db);
        await db.WriteSettingAsync(name, FigureJson.Write(note));
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
    }
}
