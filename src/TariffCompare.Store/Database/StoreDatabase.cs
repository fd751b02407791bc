using System.Reflection;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Migrations;
using NodaTime.Text;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;

namespace TariffCompare.Store.Database;

/// <summary>The one SQLite file: creates it, brings it up to this release, and hands out connections.</summary>
internal sealed class StoreDatabase(DataHome home, ShippedFigures shipped, IClock clock)
{
    private const int MostTriesForTurn = 600;

    private static readonly TimeSpan PauseBetweenTries = TimeSpan.FromMilliseconds(100);

    private static readonly InstantPattern FileStamp = InstantPattern.CreateWithInvariantCulture(
        "uuuuMMdd'-'HHmmss'-'fff"
    );

    public DataHome Home => home;

    public StoreContext Connect() => new(home.DatabaseFile);

    public PlainReads Read() => new(home.DatabaseFile);

    /// <summary>Safe to call from several processes at once, and again after one was killed halfway.</summary>
    /// <exception cref="StoreException">A newer release wrote the database.</exception>
    public async Task OpenAsync()
    {
        home.Prepare();
        await using var turn = await WaitForTurnAsync();
        await MigrateAsync(AppliedMigrations());
        using var reads = Read();
        var fingerprint = shipped.Fingerprint();
        if (reads.Setting(Setting.ShippedFigures) != fingerprint)
        {
            await using var db = Connect();
            await ShippedFigureLoader.LoadAsync(db, shipped.Read(), fingerprint);
        }
    }

    /// <summary>Closes this file's idle connections. Clearing all pools would disturb other databases.</summary>
    public void CloseConnections()
    {
        using var connection = new SqliteConnection(Connections.StringFor(home.DatabaseFile));
        SqliteConnection.ClearPool(connection);
    }

    /// <summary>Keeps a consistent copy in the home folder, and returns its path.</summary>
    public string KeepCopy(string reason)
    {
        var file = PathForCopy(reason);
        Copy(home.DatabaseFile, file);
        return file;
    }

    public string PathForCopy(string reason)
    {
        var folder = Directory.CreateDirectory(home.CopiesFolder);
        var stamp = FileStamp.Format(clock.GetCurrentInstant());
        return Path.Combine(folder.FullName, $"{stamp}-{reason}.db");
    }

    /// <summary>SQLite's online backup: consistent even while others write, and all or nothing at the target.</summary>
    public static void Copy(string from, string to)
    {
        using var source = Connections.OpenOnce(from, SqliteOpenMode.ReadWrite);
        using var target = Connections.OpenOnce(to);
        target.WaitForLocks(Connections.LockWaitSeconds);
        source.BackupDatabase(target);

        // A copy of a sealed backup has its mark, but no checksum.
        using var unmark = new SqliteCommand("PRAGMA application_id = 0", target);
        unmark.ExecuteNonQuery();
    }

    private static List<string> KnownMigrations()
    {
        var types = typeof(StoreContext).Assembly.GetTypes();
        return [.. types.Select(type => type.GetCustomAttribute<MigrationAttribute>()?.Id).OfType<string>()];
    }

    // This connection must not outlive the migration: while the file is locked, one that knows an older schema
    // says "no such table" instead of waiting.
    private List<string> AppliedMigrations()
    {
        using var reads = new PlainReads(home.DatabaseFile, pooled: false);
        return reads.AppliedMigrations();
    }

    private async Task MigrateAsync(List<string> applied)
    {
        var known = KnownMigrations();
        if (applied.Except(known).Any())
        {
            throw new StoreException(StoreFault.FromNewerRelease);
        }

        if (applied.Count == known.Count)
        {
            return;
        }

        if (applied.Count > 0)
        {
            KeepCopy("before-upgrade");
        }

        await using var db = Connect();

        // EF's own lock outlives a killed process and would block every later start; our turn makes it needless.
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS __EFMigrationsLock");
        await db.Database.MigrateAsync();
    }

    private async Task<FileStream> WaitForTurnAsync()
    {
        var file = Path.Combine(home.Folder, "open.lock");
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return new FileStream(file, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException busy) when (File.Exists(file))
            {
                if (attempt == MostTriesForTurn)
                {
                    throw new StoreException(StoreFault.Locked, busy);
                }

                await Task.Delay(PauseBetweenTries);
            }
        }
    }
}
