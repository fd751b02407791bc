using Microsoft.Data.Sqlite;
using TariffCompare.Store.Figures;

namespace TariffCompare.Store.Database;

/// <summary>
/// The few reads that every start needs, in plain SQL: building EF's model would delay the first page by a second.
/// </summary>
internal sealed class PlainReads : IDisposable
{
    private readonly SqliteConnection connection;

    public PlainReads(string databaseFile, bool pooled = true)
    {
        connection = new SqliteConnection(Connections.StringFor(databaseFile, pooled: pooled));
        connection.Open();
    }

    /// <summary>None in a new database.</summary>
    public List<string> AppliedMigrations() =>
        HasTable("__EFMigrationsHistory") ? Texts("SELECT MigrationId FROM __EFMigrationsHistory") : [];

    public bool HasTable(string name) => Texts("SELECT name FROM sqlite_schema").Contains(name);

    public string? Setting(string name)
    {
        using var command = new SqliteCommand("SELECT Value FROM Settings WHERE Name = $name", connection);
        command.Parameters.AddWithValue("$name", name);
        return (string?)command.ExecuteScalar();
    }

    public List<StoredFigure> Figures() => Rows("SELECT Kind, Key, Json, Origin FROM Figures", FigureOf);

    /// <summary>The lines of each stored month.</summary>
    public List<string> HourlyPrices() => Texts("SELECT Days FROM HourlyPrices ORDER BY Month");

    public void Dispose() => connection.Dispose();

    private static StoredFigure FigureOf(SqliteDataReader row) =>
        new()
        {
            Kind = row.GetString(0),
            Key = row.GetString(1),
            Json = row.IsDBNull(2) ? null : row.GetString(2),
            Origin = Enum.Parse<Origin>(row.GetString(3)),
        };

    public List<string> Texts(string sql) => Rows(sql, row => row.GetString(0));

    public List<T> Rows<T>(string sql, Func<SqliteDataReader, T> read)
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
