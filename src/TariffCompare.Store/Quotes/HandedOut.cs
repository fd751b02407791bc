using Microsoft.Data.Sqlite;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;

namespace TariffCompare.Store.Quotes;

/// <param name="Quote">Its reference and the instant of its issue, as another site has the same references.</param>
/// <param name="At">Unix milliseconds, as stored.</param>
internal sealed record Revocation(string Quote, long At, string Author);

/// <summary>
/// What a restore must not take back, because customers know of it: the numbers on their letters, and that a link
/// has ended. It is kept as a setting, so that it also outlives several restores in a row.
/// </summary>
/// <param name="LaterVersions">The references with a version, such as A-00007-2.</param>
internal sealed record HandedOut(
    int LastNumber,
    IReadOnlyList<string> LaterVersions,
    IReadOnlyList<Revocation> Revocations
)
{
    private const string SettingName = "handed-out";

    private const string QuoteKey = $"""
        Quotes.Reference || '@' ||
        (SELECT min(At) FROM QuoteEvents WHERE QuoteId = Quotes.Id AND Step = '{nameof(QuoteStep.Issued)}')
        """;

    private const string IsRevocation = $"Step IN ('{nameof(QuoteStep.LinkRevoked)}', '{nameof(QuoteStep.Erased)}')";

    private static readonly HandedOut Nothing = new(0, [], []);

    /// <summary>What earlier restores carried over.</summary>
    public static async Task<HandedOut> CarriedInAsync(StoreContext db) =>
        Parse((await db.Settings.FindAsync(SettingName))?.Value);

    /// <param name="replaced">The database that goes, of any release.</param>
    /// <param name="restored">The one that comes, brought up to this release.</param>
    public static void CarryOver(string replaced, string restored)
    {
        var known = In(replaced).And(In(restored));
        using var connection = Connections.OpenOnce(restored, SqliteOpenMode.ReadWrite);
        using var transaction = connection.BeginTransaction();
        Run(
            connection,
            "INSERT OR REPLACE INTO Settings (Name, Value) VALUES ($0, $1)",
            SettingName,
            FigureJson.Write(known)
        );

        var revocations = known.Revocations.ToDictionary(revocation => revocation.Quote);
        foreach (var link in LinksIn(restored))
        {
            var isRevokedSince =
                revocations.TryGetValue(link.Quote, out var revocation)
                && revocation.At >= link.CreatedAt
                && revocation.At > link.LastRevokedAt;
            if (isRevokedSince)
            {
                Revoke(connection, link.QuoteId, revocation!);
            }
        }

        transaction.Commit();
    }

    private static HandedOut Parse(string? json) => json is null ? Nothing : FigureJson.Read<HandedOut>(json);

    private static HandedOut In(string file)
    {
        const string AllRevocations = $"""
            SELECT {QuoteKey}, At, QuoteEvents.Author
            FROM QuoteEvents JOIN Quotes ON Quotes.Id = QuoteId WHERE {IsRevocation}
            """;
        using var reads = new PlainReads(file, pooled: false);
        if (!reads.HasTable("Quotes"))
        {
            return Nothing;
        }

        var stored = new HandedOut(
            reads.Rows("SELECT ifnull(max(Number), 0) FROM Quotes", row => row.GetInt32(0))[0],
            reads.Texts("SELECT Reference FROM Quotes WHERE Version > 1 AND Reference IS NOT NULL"),
            reads.Rows(AllRevocations, row => new Revocation(row.GetString(0), row.GetInt64(1), row.GetString(2)))
        );
        return stored.And(Parse(reads.Setting(SettingName)));
    }

    private static List<Link> LinksIn(string file)
    {
        const string Newest = "SELECT ifnull(max(At), 0) FROM QuoteEvents WHERE QuoteId = Quotes.Id AND";
        const string Links = $"""
            SELECT Id, {QuoteKey}, ({Newest} Step = '{nameof(QuoteStep.LinkCreated)}'), ({Newest} {IsRevocation})
            FROM Quotes WHERE LinkToken IS NOT NULL
            """;
        using var reads = new PlainReads(file, pooled: false);
        return reads.Rows(Links, row => new Link(row.GetInt64(0), row.GetString(1), row.GetInt64(2), row.GetInt64(3)));
    }

    private static void Revoke(SqliteConnection connection, long quoteId, Revocation revocation)
    {
        const string Sql = $"""
            UPDATE Quotes SET LinkToken = NULL WHERE Id = $0;
            INSERT INTO QuoteEvents (QuoteId, At, Author, Step) VALUES ($0, $1, $2, '{nameof(QuoteStep.LinkRevoked)}')
            """;
        Run(connection, Sql, quoteId, revocation.At, revocation.Author);
    }

    private static void Run(SqliteConnection connection, string sql, params object[] values)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        foreach (var (place, value) in values.Index())
        {
            command.Parameters.AddWithValue($"${place}", value);
        }

        command.ExecuteNonQuery();
    }

    private HandedOut And(HandedOut other)
    {
        var newestFirst = Revocations.Concat(other.Revocations).OrderByDescending(revocation => revocation.At);
        return new HandedOut(
            Math.Max(LastNumber, other.LastNumber),
            [.. LaterVersions.Union(other.LaterVersions)],
            [.. newestFirst.DistinctBy(revocation => revocation.Quote)]
        );
    }

    private sealed record Link(long QuoteId, string Quote, long CreatedAt, long LastRevokedAt);
}
