using Microsoft.Data.Sqlite;
using TariffCompare.Store.Database;
using TariffCompare.Web.Tests.Sales;

namespace TariffCompare.Web.Tests.Commands;

/// <summary>Commands run as processes of their own, beside the running site.</summary>
public class CommandTests(RunningSite site) : IClassFixture<RunningSite>
{
    [Fact]
    public async Task An_import_warns_of_a_doubtful_value_goes_on_and_reaches_the_running_site()
    {
        var file = Write("Monat;EGIX\nJänner 2027;8,125\n");
        var before = await ExportAsync("egix");

        (await RunAsync("index", "import", "egix", file, "--dry-run")).ExitCode.Should().Be(0);
        (await ExportAsync("egix")).Should().Be(before).And.StartWith("month,value,basis\n");
        var run = await RunAsync("index", "import", "egix", file);

        (run.ExitCode, await ExportAsync("egix")).Should().Be((0, before + "2027-01,8.125,published\n"));
        run.Error.Should().Contain("ct/kWh instead of EUR/MWh");
        await Eventually.HoldsAsync(async () =>
            (await site.Http.GetStringAsync("/indices/egix")).Contains("8,125", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task An_import_keeps_the_hours_even_where_the_months_mean_is_known()
    {
        var hours = SeededLoad.Over(new LocalDate(2025, 3, 1), months: 1).Where(quarter => quarter.Start.Minute == 0);
        var rows = hours.Select(hour => $"{hour.Start.LocalDateTime:s};{SeededLoad.PriceAt(hour.Start)}");
        var file = Write(string.Join('\n', rows.Prepend("Start;Price EUR/MWh")));

        var tried = await RunAsync("index", "import", "epex-at-base", file, "--dry-run");
        var saved = await RunAsync("index", "import", "epex-at-base", file);
        var again = await RunAsync("index", "import", "epex-at-base", file);

        tried.Output.Should().StartWith("0 new, 0 changed").And.Contain("Days with new hourly prices: 31.");
        saved.Output.Should().Contain("Days with new hourly prices: 31.");
        again.Output.Should().NotContain("hourly prices");
    }

    [Fact]
    public async Task An_export_imports_again_without_a_change() =>
        (await RunAsync("index", "import", "cegh-4day", Write(await ExportAsync("cegh-4day"))))
            .Output.Should()
            .StartWith("0 new, 0 changed");

    [Theory]
    [InlineData("Row 3", "index", "import", "vpi-2020", "month,value\n2026-11,134\n2026-12,n/v x\n")]
    [InlineData("no series", "index", "export", "ttf")]
    [InlineData("no file", "index", "import", "egix", "missing.csv")]
    [InlineData("not an intact", "restore", "some text\n")]
    [InlineData("existing folder", "backup", "missing/backup.db")]
    [InlineData("at least 10 characters", "user", "add", "new@example.org", "--role", "admin")]
    [InlineData("boss", "user", "add", "new@example.org", "--role", "boss")]
    [InlineData("nonsense", "nonsense")]
    [InlineData("nowhere", "--urls", "nowhere")]
    public async Task A_failing_command_prints_one_message_and_exits_non_zero(string cause, params string[] arguments)
    {
        var run = await RunAsync([
            .. arguments.Select(argument =>
                argument.Contains('\n', StringComparison.Ordinal) ? Write(argument) : argument
            ),
        ]);

        (run.ExitCode, run.Output).Should().Be((1, ""));
        run.Error.TrimEnd().Should().ContainEquivalentOf(cause).And.NotContain("\n");
    }

    [Fact]
    public async Task A_user_added_by_command_is_in_a_backup_that_restores_into_an_empty_home()
    {
        var (backup, otherHome) = (Path.Combine(site.Home, "backup.db"), Path.Combine(site.Home, "other"));
        string[] add = ["user", "add", "office@example.org", "--role", "admin"];

        (await ProgramRun.OfAsync(site.Home, add, RunningSite.Password + "\n")).ExitCode.Should().Be(0);
        (await RunAsync("backup", backup)).ExitCode.Should().Be(0);
        (await ProgramRun.OfAsync(otherHome, ["restore", backup])).ExitCode.Should().Be(0);

        (await ProgramRun.OfAsync(otherHome, add, RunningSite.Password)).Error.Should().Contain("already exists");
    }

    [Fact]
    public async Task A_backup_from_a_mistyped_folder_creates_nothing_and_leaves_the_good_one()
    {
        var backup = Path.Combine(site.Home, "good.db");
        var mistyped = Path.Combine(site.Home, "mistyped");
        site.Get<Backups>().Save(backup);
        var good = await File.ReadAllBytesAsync(backup);

        var run = await ProgramRun.OfAsync(mistyped, ["backup", backup]);

        (run.ExitCode, run.Output, Directory.Exists(mistyped)).Should().Be((1, "", false));
        run.Error.Should().Contain(mistyped);
        (await File.ReadAllBytesAsync(backup)).Should().Equal(good);
    }

    [Fact]
    public async Task Imported_charges_are_in_the_export()
    {
        var file = Write("commodity,levy,area,valid_from,valid_to,value,unit\ngas,co2-preis,,2027-01-01,,1.1,ct/kWh\n");

        var run = await RunAsync("charges", "import", file);

        run.Output.Should().Contain("1 new, 0 changed");
        (await RunAsync("charges", "export"))
            .Output.Should()
            .Contain("\ngas,,,co2-preis,,0,2027-01-01,,1.1,ct/kWh,published,admin\n");
    }

    [Fact]
    public async Task An_import_that_is_killed_halfway_leaves_nothing_and_can_be_run_again()
    {
        var file = Write(
            string.Concat(
                Enumerable.Range(0, 240).Select(month => $"{new YearMonth(1995, 1).PlusMonths(month):uuuu-MM},100\n")
            )
        );
        var before = await ExportAsync("vpi-2015");
        await using var database = new SqliteConnection(
            Connections.StringFor(new DataHome(site.Home).DatabaseFile, pooled: false)
        );
        database.Open();
        void Execute(string sql) => new SqliteCommand(sql, database) { CommandTimeout = 1 }.ExecuteNonQuery();

        // The import's 121st month spills megabytes into the journal and then never ends, which shows when to kill.
        Execute(
            """
            CREATE TABLE Ballast (Bytes);
            CREATE TRIGGER Stall AFTER INSERT ON Figures WHEN new.Key = 'vpi-2015/2005-01' BEGIN
              INSERT INTO Ballast VALUES (zeroblob(20000000));
              SELECT count(*) FROM Figures a, Figures b, Figures c, Figures d;
            END
            """
        );
        using (var import = ProgramRun.Start(site.Home, "index", "import", "vpi-2015", file))
        {
            await Eventually.HoldsAsync(() => new FileInfo(database.DataSource + "-wal").Length > 10_000_000);
            import.Kill();
            await import.WaitForExitAsync();
        }

        (await ExportAsync("vpi-2015")).Should().Be(before);
        Execute("DROP TRIGGER Stall; DROP TABLE Ballast");
        (await RunAsync("index", "import", "vpi-2015", file)).Output.Should().Contain("240 new");
    }

    private Task<ProgramRun> RunAsync(params string[] arguments) => ProgramRun.OfAsync(site.Home, arguments);

    private async Task<string> ExportAsync(string series) => (await RunAsync("index", "export", series)).Output;

    private string Write(string text)
    {
        var file = Path.Combine(site.Home, $"{Guid.NewGuid():N}.csv");
        File.WriteAllText(file, text);
        return file;
    }
}
