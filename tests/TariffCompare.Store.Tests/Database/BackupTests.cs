using Microsoft.EntityFrameworkCore;
using TariffCompare.Engine.Market;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Tests.Database;

public class BackupTests : TemporaryStore
{
    private Backups Backups => Service<Backups>();

    private string BackupFile => Path.Combine(Folder, "backup.db");

    private decimal NewestEgix => Snapshots.Current.Market.Newest(IndexSeries.Egix)!.Value;

    [Fact]
    public async Task A_restore_reaches_the_running_site_and_keeps_what_it_replaces()
    {
        await EnterAsync(1, 41);
        Backups.Save(BackupFile);
        await EnterAsync(2, 42);

        var kept = await Backups.RestoreAsync(BackupFile);
        await Snapshots.RefreshAsync();
        NewestEgix.Should().Be(41);

        await Backups.RestoreAsync(kept!);
        await Snapshots.RefreshAsync();
        NewestEgix.Should().Be(42);
    }

    [Fact]
    public async Task A_backup_holds_nothing_of_a_write_that_is_still_open()
    {
        await using (var db = Database.Connect())
        await using (await db.Database.BeginTransactionAsync())
        {
            await db.Figures.ExecuteDeleteAsync();
            Backups.Save(BackupFile);
        }

        await Backups.RestoreAsync(BackupFile);
        await using var restored = Database.Connect();
        (await restored.Figures.CountAsync()).Should().BeGreaterThan(3_000);
    }

    [Theory]
    [InlineData("empty")]
    [InlineData("text")]
    [InlineData("cut off")]
    [InlineData("overwritten")]
    public async Task A_file_that_is_no_intact_backup_is_refused_and_changes_nothing(string fault)
    {
        Backups.Save(BackupFile);
        var bytes = await File.ReadAllBytesAsync(BackupFile);
        await File.WriteAllBytesAsync(
            BackupFile,
            fault switch
            {
                "empty" => [],
                "text" => [.. "month,value\n"u8],
                "cut off" => bytes[..(bytes.Length / 2)],
                _ => [.. bytes[..200_000], .. new byte[20_000], .. bytes[220_000..]],
            }
        );
        await EnterAsync(1, 41);

        (await FluentActions.Awaiting(() => Backups.RestoreAsync(BackupFile)).Should().ThrowAsync<StoreException>())
            .Which.Fault.Should()
            .Be(StoreFault.NotABackup);

        await Snapshots.RefreshAsync();
        NewestEgix.Should().Be(41);
        Directory.GetDirectories(Database.Home.Folder).Should().BeEmpty();
    }

    [Fact]
    public async Task A_damaged_database_is_left_alone_until_a_restore_moves_it_aside()
    {
        await EnterAsync(1, 41);
        Backups.Save(BackupFile);
        Database.CloseConnections();
        var garbage = new string('x', 10_000);
        await File.WriteAllTextAsync(Database.Home.DatabaseFile, garbage);

        StoreException.FaultOf(await Record.ExceptionAsync(Database.OpenAsync)).Should().Be(StoreFault.Damaged);
        var kept = await Backups.RestoreAsync(BackupFile);

        (await File.ReadAllTextAsync(kept!)).Should().Be(garbage);
        await Snapshots.RefreshAsync();
        NewestEgix.Should().Be(41);
    }

    [Fact]
    public void A_backup_replaces_an_earlier_one_but_no_other_file()
    {
        var letter = Path.Combine(Folder, "letter.txt");
        File.WriteAllText(letter, "a letter that someone needs");
        Backups.Save(BackupFile);

        Backups.Invoking(backups => backups.Save(BackupFile)).Should().NotThrow();
        foreach (var other in (string[])[letter, Database.Home.DatabaseFile])
        {
            Backups
                .Invoking(backups => backups.Save(other))
                .Should()
                .Throw<StoreException>()
                .Which.Fault.Should()
                .Be(StoreFault.WouldOverwrite);
        }
    }

    private Task<int> EnterAsync(int month, decimal value) =>
        Service<FigureWriter>()
            .SaveAsync(
                Actor.CommandLine,
                FigureKind.IndexValue.Edit(
                    null,
                    new(IndexSeries.Egix, new(2027, month), value, Basis.Published, "admin")
                )
            );
}
