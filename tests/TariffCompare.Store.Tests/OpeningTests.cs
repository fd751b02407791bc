using Microsoft.EntityFrameworkCore;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Figures;

namespace TariffCompare.Store.Tests;

public class OpeningTests : TemporaryStore
{
    [Fact]
    public async Task A_first_start_stores_every_shipped_figure_unchanged()
    {
        await using var db = Database.Connect();
        var stored = FigureKind.FiguresOf(await db.Figures.ToListAsync());

        static IEnumerable<string?> Sorted(FigureSet figures) =>
            FigureKind.RowsOf(figures, Origin.Shipped).Select(row => row.Json).Order(StringComparer.Ordinal);
        Sorted(stored).Should().HaveCountGreaterThan(3_000).And.Equal(Sorted(FrozenFigures.Sheets.Read()));
    }

    [Fact]
    public async Task A_second_start_changes_nothing()
    {
        var before = Snapshots.Current;

        await Database.OpenAsync();
        await Snapshots.RefreshAsync();

        Snapshots.Current.Should().BeSameAs(before);
    }

    [Fact]
    public async Task A_later_release_adds_and_corrects_its_figures_but_leaves_an_admins_alone()
    {
        static IndexValue Egix(int month, decimal value) =>
            new(IndexSeries.Egix, new(2026, month), value, Basis.Published, "eex");
        await using var db = Database.Connect();
        await db
            .Figures.Where(row => row.Key == "egix/2026-09")
            .ExecuteUpdateAsync(row =>
                row.SetProperty(r => r.Json, (string?)null).SetProperty(r => r.Origin, Origin.Admin)
            );
        await db
            .Figures.Where(row => row.Key == "egix/2026-10")
            .ExecuteUpdateAsync(row =>
                row.SetProperty(r => r.Json, FigureJson.Write(Egix(10, 70))).SetProperty(r => r.Origin, Origin.Admin)
            );

        await ShippedFigureLoader.LoadAsync(
            db,
            FrozenFigures.Sheets.Read() with
            {
                IndexValues = [Egix(9, 1), Egix(10, 2), Egix(11, 3), Egix(12, 4)],
            },
            "later"
        );
        await Snapshots.RefreshAsync();

        Snapshots.Current.Market.ValuesOf(IndexSeries.Egix).Should().Equal(Egix(10, 70), Egix(11, 3), Egix(12, 4));
    }

    [Fact]
    public async Task A_database_from_a_newer_release_is_refused()
    {
        await using var db = Database.Connect();
        await db.Database.ExecuteSqlRawAsync(
            "INSERT INTO __EFMigrationsHistory VALUES ('29990101000000_Future', '99')"
        );

        (await Database.Awaiting(database => database.OpenAsync()).Should().ThrowAsync<StoreException>())
            .Which.Fault.Should()
            .Be(StoreFault.FromNewerRelease);
    }

    [Fact]
    public async Task An_upgrade_first_keeps_a_copy_of_the_older_database()
    {
        await using (var db = Database.Connect())
        {
            await db.Database.MigrateAsync("Initial");
        }

        await Database.OpenAsync();

        using var copy = new PlainReads(
            Directory.GetFiles(Database.Home.CopiesFolder, "*-before-upgrade.db").Single(),
            pooled: false
        );
        using var upgraded = Database.Read();
        copy.AppliedMigrations().Should().ContainSingle().Which.Should().EndWith("Initial");
        copy.Figures().Should().HaveSameCount(upgraded.Figures());
        upgraded.AppliedMigrations().Should().HaveCountGreaterThan(1);
    }

    [Fact]
    public void The_migrations_match_the_model()
    {
        using var db = Database.Connect();

        db.Database.HasPendingModelChanges().Should().BeFalse();
    }
}
