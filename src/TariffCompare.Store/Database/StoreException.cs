using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace TariffCompare.Store.Database;

internal enum StoreFault
{
    Locked,
    DiskFull,
    Damaged,
    NotWritable,
    FromNewerRelease,
    NotABackup,
    WouldOverwrite,
    WouldLoseEntries,
    NoDatabase,
}

/// <summary>The database cannot be used, for a cause that an operator can act on.</summary>
internal sealed class StoreException(StoreFault fault, Exception? cause = null) : Exception(fault.ToString(), cause)
{
    // SQLITE_IOERR_SHMSIZE, which is how a full disk shows when the database is opened
    private const int NoRoomForWalIndex = 4874;

    public StoreFault Fault => fault;

    /// <summary>The known fault behind an exception, however deeply it is wrapped; otherwise null.</summary>
    public static StoreFault? FaultOf(Exception? exception) =>
        exception switch
        {
            null => null,
            StoreException known => known.Fault,
            SqliteException sqlite when FaultByCode(sqlite) is { } byCode => byCode,
            _ => FaultOf(exception.InnerException),
        };

    private static StoreFault? FaultByCode(SqliteException failure) =>
        failure.SqliteErrorCode switch
        {
            SQLITE_BUSY or SQLITE_LOCKED => StoreFault.Locked,
            SQLITE_FULL => StoreFault.DiskFull,
            SQLITE_IOERR when failure.SqliteExtendedErrorCode == NoRoomForWalIndex => StoreFault.DiskFull,
            SQLITE_CORRUPT or SQLITE_NOTADB => StoreFault.Damaged,
            SQLITE_READONLY or SQLITE_CANTOPEN or SQLITE_IOERR => StoreFault.NotWritable,
            _ => null,
        };
}
