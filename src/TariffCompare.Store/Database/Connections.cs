using Microsoft.Data.Sqlite;

namespace TariffCompare.Store.Database;

/// <summary>How a database file is opened, by EF and by plain SQL alike.</summary>
internal static class Connections
{
    /// <summary>How long a write waits for another to finish.</summary>
    public const int LockWaitSeconds = 10;

    public static string StringFor(
        string file,
        SqliteOpenMode mode = SqliteOpenMode.ReadWriteCreate,
        bool pooled = true
    ) =>
        new SqliteConnectionStringBuilder
        {
            DataSource = file,
            Mode = mode,
            Pooling = pooled,
            DefaultTimeout = LockWaitSeconds,
        }.ToString();

    /// <summary>An open connection outside the pool, which lets go of the file when it is disposed.</summary>
    public static SqliteConnection OpenOnce(string file, SqliteOpenMode mode = SqliteOpenMode.ReadWriteCreate)
    {
        var connection = new SqliteConnection(StringFor(file, mode, pooled: false));
        connection.Open();
        return connection;
    }

    /// <summary>For a backup or a checkpoint, which a command's own time-out does not make wait.</summary>
    public static void WaitForLocks(this SqliteConnection connection, int seconds) =>
        SQLitePCL.raw.sqlite3_busy_timeout(connection.Handle, seconds * 1000);
}
