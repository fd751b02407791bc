using Microsoft.Data.Sqlite;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Web.Tests.Hosting.Guards;

public class FaultTests(Chromium chromium, RunningSite site) : BrowserTest(chromium, site), IClassFixture<RunningSite>
{
    [Fact]
    public async Task While_the_database_is_locked_households_compare_and_an_admin_is_told_and_loses_nothing()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin");
        await admin.UnfoldAsync("Weitere Indizes");
        await admin.GetByRole(AriaRole.Group, new() { Name = "EGIX", Exact = true }).GetByLabel("Wert").FillAsync("88");
        await admin.Button("Vorschau").ClickAsync();

        await using (
            var other = new SqliteConnection(Connections.StringFor(new DataHome(Site.Home).DatabaseFile, pooled: false))
        )
        {
            other.Open();
            await using var held = other.BeginTransaction();
            await admin.Button("Speichern").ClickAsync();
            (await Site.CompareAsync("""{"commodity": "gas", "postcode": "4020", "annualKwh": 15000}"""))
                .Items("offers")
                .Should()
                .HaveCount(4);
            await Expect(admin.GetByRole(AriaRole.Alert)).ToContainTextAsync("gesperrt");
        }

        await admin.Button("Vorschau").ClickAsync();
        await admin.Button("Speichern").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("Gespeichert.");
    }

    [Fact]
    public async Task A_fault_of_the_program_shows_the_error_page_without_a_stack_trace()
    {
        await using var broken = new RunningSite { Settings = ["--Logging:LogLevel:Default=None"] };
        await broken.InitializeAsync();
        await using (
            var database = new SqliteConnection(
                Connections.StringFor(new DataHome(broken.Home).DatabaseFile, pooled: false)
            )
        )
        {
            database.Open();
            new SqliteCommand("ALTER TABLE AspNetUsers RENAME TO Gone", database).ExecuteNonQuery();
        }

        using var answer = await broken.Http.GetAsync("/account/password?user=someone");

        ((int)answer.StatusCode).Should().Be(500);
        (await answer.Content.ReadAsStringAsync())
            .Should()
            .Contain("Der Fehler liegt bei uns")
            .And.NotContain("Sqlite");
    }

    [Fact]
    public async Task A_port_that_is_taken_stops_the_start_with_one_message()
    {
        var run = await ProgramRun.OfAsync(Site.Home, ["--urls", Site.Url]);

        (run.ExitCode, run.Output).Should().Be((1, ""));
        run.Error.TrimEnd().Should().Contain("address already in use").And.NotContain("\n");
    }

    [Fact]
    public async Task A_damaged_database_stops_the_start_with_a_message_and_is_not_overwritten()
    {
        var home = new DataHome(Directory.CreateDirectory(Path.Combine(Site.Home, "damaged")).FullName);
        var garbage = new string('x', 10_000);
        await File.WriteAllTextAsync(home.DatabaseFile, garbage);

        var run = await ProgramRun.OfAsync(home.Folder, ["--urls", "http://127.0.0.1:0"]);

        (run.ExitCode, run.Output, await File.ReadAllTextAsync(home.DatabaseFile)).Should().Be((1, "", garbage));
        run.Error.Should().StartWith("The database file is damaged");
    }

    [Fact]
    public void A_full_disk_is_named_however_deeply_it_is_wrapped()
    {
        using var database = new SqliteConnection("Data Source=:memory:");
        database.Open();
        new SqliteCommand("PRAGMA max_page_count = 2", database).ExecuteScalar();

        var full = Record.Exception(() =>
            new SqliteCommand("CREATE TABLE Big AS SELECT zeroblob(100000)", database).ExecuteNonQuery()
        );

        Web.Shared.Problems.Failures.Explain(new InvalidOperationException("saving", full))
            .Should()
            .Contain("Datenträger ist voll");
    }
}
