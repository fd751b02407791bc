using BenchmarkDotNet.Attributes;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;

namespace TariffCompare.Benchmarks;

/// <summary>
/// One page of the list and its count, among 100,000 quotes. The list never reads their letters, which are left out.
/// </summary>
public class QuoteListBenchmarks
{
    private const int Quotes = 100_000;
    private const int PageSize = 25;

    private static readonly LocalDate Today = new(2026, 12, 21);

    private string folder = "";
    private QuoteReader reader = null!;

    [GlobalSetup]
    public async Task FillAsync()
    {
        folder = Directory.CreateTempSubdirectory("tariffcompare-").FullName;
        var database = new StoreDatabase(new(folder), new ShippedFigures(FigureFiles.BuiltIn()), SystemClock.Instance);
        await database.OpenAsync();
        await using var db = database.Connect();
        await db.Database.ExecuteSqlAsync(
            $"""
            WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < {Quotes})
            INSERT INTO Quotes (Number, Version, Reference, Status, Author, Date, ValidUntil, IsErased, Tariffs, TotalGross, Revision, SearchText,
                Customer_Name, Customer_Street, Customer_Postcode, Customer_Town, Customer_Email, Customer_Phone)
            SELECT n, 1, printf('A-%05d', n), iif(n % 3 = 0, 'Accepted', 'Issued'), 'seller@example.org', '2026-01-01', date('2027-01-20', printf('-%d days', ({Quotes} - n) / 50)),
                0, 'AVIA Hoffelner Erdgas Futures Floater', '2500.00', 1, printf('a-%05d customer %d musterweg 1 4020 linz customer%d@example.org 0000 000000 seller@example.org', n, n, n),
                'Customer ' || n, 'Musterweg 1', '4020', 'Linz', printf('customer%d@example.org', n), '0000 000000'
            FROM numbers
            """
        );
        reader = new(database);
    }

    [GlobalCleanup]
    public void Delete()
    {
        SqliteConnection.ClearAllPools();
        Directory.Delete(folder, recursive: true);
    }

    [Benchmark]
    public Task<int> FirstPage() => PageAsync("", null, 0);

    [Benchmark]
    public Task<int> LastPage() => PageAsync("", null, Quotes - PageSize);

    [Benchmark]
    public Task<int> Expired() => PageAsync("", QuoteStatus.Expired, 0);

    [Benchmark]
    public Task<int> SearchForOne() => PageAsync("Linz customer777@", null, 0);

    private async Task<int> PageAsync(string search, QuoteStatus? status, int skip) =>
        (await reader.ListAsync(Actor.CommandLine, new(search, status, Today), skip, PageSize)).Count;
}
