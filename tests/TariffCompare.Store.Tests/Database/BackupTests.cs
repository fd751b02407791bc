using Microsoft.Data.Sqlite;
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

        var (kept, _) = await Backups.RestoreAsync(BackupFile);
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
    [InlineData("one digit")]
    [InlineData("without its checksum")]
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
                "one digit" => WithOneDigitChanged(bytes),
                "without its checksum" => bytes[..(bytes.Length / 4096 * 4096)],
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
        var (kept, _) = await Backups.RestoreAsync(BackupFile);

        (await File.ReadAllTextAsync(kept!)).Should().Be(garbage);
        await Snapshots.RefreshAsync();
        NewestEgix.Should().Be(41);
    }

    [Fact]
    public void A_backup_replaces_an_earlier_one_but_no_other_file()
    {
        var letter = Path.Combine(Folder, "letter.txt");
        File.WriteAllText(letter, "a letter that someone needs");
        var accounts = Path.Combine(Folder, "accounts.db");
        using (var connection = Connections.OpenOnce(accounts))
        using (var create = new SqliteCommand("CREATE TABLE Accounts (Name)", connection))
        {
            create.ExecuteNonQuery();
        }

        Backups.Save(BackupFile);

        Backups.Invoking(backups => backups.Save(BackupFile)).Should().NotThrow();
        foreach (var other in (string[])[letter, accounts, Database.Home.DatabaseFile])
        {
            Backups
                .Invoking(backups => backups.Save(other))
                .Should()
                .Throw<StoreException>()
                .Which.Fault.Should()
                .Be(StoreFault.WouldOverwrite);
        }
    }

    [Fact]
    public async Task A_database_without_entries_does_not_replace_a_backup_that_has_some()
    {
        var untouched = Path.Combine(Folder, "untouched.db");
        Backups.Save(untouched);
        await EnterAsync(1, 41);
        Backups.Save(BackupFile);
        await Backups.RestoreAsync(untouched);

        Backups
            .Invoking(backups => backups.Save(BackupFile))
            .Should()
            .Throw<StoreException>()
            .Which.Fault.Should()
            .Be(StoreFault.WouldLoseEntries);
    }

    [Fact]
    public async Task The_newest_daily_backups_are_kept_and_no_other_file_is_deleted()
    {
        var daily = Service<DailyBackups>();
        var folder = Directory.CreateDirectory(Database.Home.BackupsFolder);
        await File.WriteAllTextAsync(Path.Combine(folder.FullName, "mine.db"), "someone's own");
        await EnterAsync(1, 41);

        foreach (var day in (int[])[1, 2, 5, 5])
        {
            daily.Write(new LocalDate(2027, 1, day), keep: 2);
        }

        folder
            .GetFiles()
            .Select(file => file.Name)
            .Should()
            .BeEquivalentTo("mine.db", "tariffcompare-2027-01-02.db", "tariffcompare-2027-01-05.db");
        await EnterAsync(2, 42);
        await Backups.RestoreAsync(daily.List()[0].File.FullName);
        await Snapshots.RefreshAsync();
        NewestEgix.Should().Be(41);
    }

    private static byte[] WithOneDigitChanged(byte[] backup)
    {
        var before = "\"markup\":1.3"u8;
        backup[backup.AsSpan().IndexOf(before) + before.Length - 1] = (byte)'4';
        return backup;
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
