using Microsoft.Data.Sqlite;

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
            SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_BUSY or SQLitePCL.raw.SQLITE_LOCKED } =>
                StoreFault.Locked,
            SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_FULL }
            or SqliteException { SqliteExtendedErrorCode: NoRoomForWalIndex } => StoreFault.DiskFull,
            SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_CORRUPT or SQLitePCL.raw.SQLITE_NOTADB } =>
                StoreFault.Damaged,
            SqliteException
            {
                SqliteErrorCode: SQLitePCL.raw.SQLITE_READONLY
                    or SQLitePCL.raw.SQLITE_CANTOPEN
                    or SQLitePCL.raw.SQLITE_IOERR
            } => StoreFault.NotWritable,
            _ => FaultOf(exception.InnerException),
        };
}
