using Microsoft.Data.Sqlite;
using NodaTime.Testing;

namespace TariffCompare.Store.Tests;

/// <summary>A store in a folder of its own, opened before each test and deleted after it.</summary>
public abstract class TemporaryStore : IAsyncLifetime
{
    private protected TemporaryStore()
    {
        Database = new(new(Path.Combine(Folder, "home")), Clock);
        Snapshots = new(Database);
    }

    private protected string Folder { get; } = Directory.CreateTempSubdirectory("tariffcompare-").FullName;

    private protected FakeClock Clock { get; } = new(Instant.FromUtc(2026, 12, 21, 9, 0), Duration.FromSeconds(1));

    private protected StoreDatabase Database { get; }

    private protected Snapshots Snapshots { get; }

    public virtual async ValueTask InitializeAsync()
    {
        await Database.OpenAsync();
        await Snapshots.RefreshAsync();
    }

    public ValueTask DisposeAsync()
    {
        Snapshots.Dispose();
        CloseConnections();
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }

    private protected void CloseConnections()
    {
        using var connection = new SqliteConnection(StoreContext.ConnectionString(Database.Home.DatabaseFile));
        SqliteConnection.ClearPool(connection);
    }
}
