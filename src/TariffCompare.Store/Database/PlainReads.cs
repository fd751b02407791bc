using Microsoft.Data.Sqlite;
using TariffCompare.Store.Figures;

namespace TariffCompare.Store.Database;

/// <summary>The few reads that every start needs, in plain SQL: building EF's model first would delay the first page by a second.</summary>
internal sealed class PlainReads : IDisposable
{
    private readonly SqliteConnection connection;

    public PlainReads(string databaseFile, bool pooled = true)
    {
        connection = new(StoreContext.ConnectionString(databaseFile, pooled: pooled));
        connection.Open();
    }

    /// <summary>None in a new database.</summary>
    public List<string> AppliedMigrations() =>
        Rows("SELECT name FROM sqlite_schema WHERE name = '__EFMigrationsHistory'", row => row.GetString(0)).Count == 0
            ? []
            : Rows("SELECT MigrationId FROM __EFMigrationsHistory", row => row.GetString(0));

    public string? Setting(string name) =>
        Rows("SELECT Name, Value FROM Settings", row => (Name: row.GetString(0), Value: row.GetString(1)))
            .Find(setting => setting.Name == name)
            .Value;

    public List<StoredFigure> Figures() => Rows("SELECT Kind, Key, Json, Origin FROM Figures", row => new StoredFigure
        {
            Kind = row.GetString(0),
            Key = row.GetString(1),
            Json = row.IsDBNull(2) ? null : row.GetString(2),
            Origin = Enum.Parse<Origin>(row.GetString(3)),
        });

    public void Dispose() => connection.Dispose();

    private List<T> Rows<T>(string sql, Func<SqliteDataReader, T> read)
    {
        using var command = new SqliteCommand(sql, connection);
        using var reader = command.ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }
}
