using Microsoft.Data.Sqlite;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Quotes;

namespace TariffCompare.Store.Database;

/// <param name="KeptAs">Where the replaced database is; null if there was none.</param>
/// <param name="WasUnreadable">Its quote numbers and revoked links could not be carried over.</param>
internal sealed record Restored(string? KeptAs, bool WasUnreadable);

/// <summary>Saves the whole database to one file and brings it back, also while the site runs.</summary>
internal sealed class Backups(StoreDatabase database, ShippedFigures shipped, IClock clock)
{
    private const string OurTables =
        "SELECT count(*) FROM sqlite_schema WHERE name IN ('Figures', 'Changes', '__EFMigrationsHistory')";

    // A live database is its own file and two companions.
    private static readonly string[] FileSuffixes = ["", "-wal", "-shm"];

    /// <summary>Replaces an earlier backup at <paramref name="file"/>, but no other file.</summary>
    public void Save(string file)
    {
        var live = database.Home.DatabaseFile;
        if (!File.Exists(live) || !IsOurs(live))
        {
            throw new StoreException(StoreFault.NoDatabase);
        }

        var target = new FileInfo(file);
        if (target is { Exists: true, Length: > 0 })
        {
            RequireReplaceable(target, live);
        }

        // A backup that fails halfway must not cost the one before it.
        var draft = $"{target.FullName}.{Guid.NewGuid():N}.part";
        try
        {
            CreateForOwner(draft);
            StoreDatabase.Copy(live, draft);
            Run(draft, "PRAGMA journal_mode = DELETE");
            Run(draft, $"PRAGMA application_id = {BackupSeal.Mark}");
            RequireIntact(draft, StoreFault.Damaged);
            BackupSeal.Add(draft);
            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    public async Task<Restored> RestoreAsync(string file)
    {
        database.Home.Prepare();
        var trialHome = new DataHome(Path.Combine(database.Home.Folder, $"restore-{Guid.NewGuid():N}"));
        var trial = new StoreDatabase(trialHome, shipped, clock);
        try
        {
            await TryOutAsync(file, trial);
            var kept = File.Exists(database.Home.DatabaseFile) ? KeepCurrent() : null;
            var wasUnreadable = kept is not null && !TryCarryOver(kept, trial.Home.DatabaseFile);
            StoreDatabase.Copy(trial.Home.DatabaseFile, database.Home.DatabaseFile);
            return new Restored(kept, wasUnreadable);
        }
        finally
        {
            trial.CloseConnections();
            database.CloseConnections();
            Directory.Delete(trial.Home.Folder, recursive: true);
        }
    }

    /// <summary>
    /// Checks, upgrades and loads a copy, so that neither the backup nor the live database is at risk.
    /// </summary>
    private static async Task TryOutAsync(string file, StoreDatabase trial)
    {
        trial.Home.Prepare();
        await using (var source = File.OpenRead(file))
        await using (var copy = File.Create(trial.Home.DatabaseFile))
        {
            await source.CopyToAsync(copy);
        }

        if (!BackupSeal.TryRemove(trial.Home.DatabaseFile))
        {
            throw new StoreException(StoreFault.NotABackup);
        }

        try
        {
            RequireIntact(trial.Home.DatabaseFile, StoreFault.NotABackup);
            Run(trial.Home.DatabaseFile, "PRAGMA application_id = 0");
            Run(trial.Home.DatabaseFile, "PRAGMA journal_mode = WAL");
            await trial.OpenAsync();
            using var reads = trial.Read();
            Snapshots.Load(reads).ToReferenceData();
        }
        catch (Exception failure) when (StoreException.FaultOf(failure) == StoreFault.Damaged)
        {
            throw new StoreException(StoreFault.NotABackup, failure);
        }
    }

    private static bool TryCarryOver(string replaced, string restored)
    {
        try
        {
            HandedOut.CarryOver(replaced, restored);
            LaterAnswers.CarryOver(replaced, restored);
            return true;
        }
        catch (SqliteException failure) when (StoreException.FaultOf(failure) == StoreFault.Damaged)
        {
            return false;
        }
    }

    private static void RequireIntact(string file, StoreFault otherwise)
    {
        if (Run(file, "PRAGMA integrity_check(1)") is not "ok" || !IsOurs(file))
        {
            throw new StoreException(otherwise);
        }
    }

    private static void RequireReplaceable(FileInfo target, string live)
    {
        if (!IsBackup(target))
        {
            throw new StoreException(StoreFault.WouldOverwrite);
        }

        // Any other command with a mistyped data folder leaves a new database there.
        if (HasEntries(target.FullName) && !HasEntries(live))
        {
            throw new StoreException(StoreFault.WouldLoseEntries);
        }
    }

    private static bool IsOurs(string file) => Run(file, OurTables) is 3L;

    // Users and imports are in the log too, and there is no quote without a user.
    private static bool HasEntries(string file) => Run(file, "SELECT EXISTS (SELECT 1 FROM Changes)") is 1L;

    private static bool IsBackup(FileInfo file)
    {
        try
        {
            return HasHeaderOfABackup(file) && IsOurs(file.FullName);
        }
        catch (SqliteException failure) when (StoreException.FaultOf(failure) == StoreFault.Damaged)
        {
            return false;
        }
    }

    private static bool HasHeaderOfABackup(FileInfo file)
    {
        // This byte of the header is 2 in a live database, which writes ahead, and 1 in a backup.
        const int WriteVersionAt = 18;

        using var stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        Span<byte> header = stackalloc byte[WriteVersionAt + 1];
        var isWhole = stream.ReadAtLeast(header, header.Length, throwOnEndOfStream: false) == header.Length;
        return isWhole && header.StartsWith("SQLite format 3"u8) && header[WriteVersionAt] == 1;
    }

    private static void CreateForOwner(string file)
    {
        File.Create(file).Dispose();
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(file, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        }
    }

    private static object? Run(string file, string sql)
    {
        using var connection = Connections.OpenOnce(file, SqliteOpenMode.ReadWrite);
        using var command = new SqliteCommand(sql, connection);
        return command.ExecuteScalar();
    }

    private string KeepCurrent()
    {
        var live = database.Home.DatabaseFile;
        var kept = database.PathForCopy("before-restore");
        try
        {
            StoreDatabase.Copy(live, kept);
        }
        catch (SqliteException failure) when (StoreException.FaultOf(failure) == StoreFault.Damaged)
        {
            // SQLite can neither copy nor overwrite it, so it is moved aside as it is.
            foreach (var suffix in FileSuffixes.Where(suffix => File.Exists(live + suffix)))
            {
                File.Move(live + suffix, kept + suffix, overwrite: true);
            }
        }

        return kept;
    }
}
