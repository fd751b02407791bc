using System.IO.Compression;
using Microsoft.AspNetCore.Identity;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using TariffCompare.Engine.Market;
using TariffCompare.Store.Database;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Tests.Sales;

namespace TariffCompare.Web.Tests.Promises;

/// <summary>A backup made with release 1.0 must open whole in every later one. Never make the file anew.</summary>
public sealed class ReleasedDatabaseTests : IAsyncLifetime
{
    private readonly RunningSite site = new() { FiguresFolder = FrozenFigures.Market.Folder };

    public async ValueTask InitializeAsync()
    {
        await UnpackToAsync(new DataHome(site.Home).DatabaseFile);
        await site.InitializeAsync();
    }

    public ValueTask DisposeAsync() => site.DisposeAsync();

    [Fact]
    public async Task The_admins_entries_are_there_and_can_still_be_undone()
    {
        var data = site.Get<Snapshots>().Current;
        var changes = await site.Get<ChangeLog>().ReadAsync(Actor.CommandLine, 0, 100);

        data.Market.Find(IndexSeries.Egix, new(2026, 12))
            .Should()
            .BeEquivalentTo(
                new
                {
                    Value = 88.125m,
                    Basis = Basis.Published,
                    Source = "admin",
                }
            );
        data.PublishedPrices.Should().Equal([new("linz-erdgas-float", new(2026, 12), 9.5m)]);
        data.Charges.All.Should()
            .ContainSingle(charge => charge.Source == "admin")
            .Which.Zones.Select(zone => zone.Value)
            .Should()
            .Equal(2.5m, 1.75m);
        data.Tariffs.Where(tariff => tariff.Id.StartsWith("copy-", StringComparison.Ordinal))
            .Select(tariff => tariff.Sheets[0].Pricing.GetType())
            .Distinct()
            .Should()
            .HaveCount(6);
        changes
            .SelectMany(change => change.Items)
            .SelectMany(new Web.Admin.Log.ChangeText(data).RowsOf)
            .Should()
            .HaveCount(11);

        await site.Get<ChangeLog>().UndoAsync(Actor.CommandLine, changes[0]);
        site.Get<Snapshots>().Current.PublishedPrices.Should().BeEmpty();
    }

    [Fact]
    public void It_gains_the_market_and_the_new_figures()
    {
        var data = site.Get<Snapshots>().Current;

        data.Tariffs.Count(tariff => tariff.Listing is not null).Should().Be(253);
        data.Market.Find(IndexSeries.EpexAtBase, new YearMonth(2026, 11))!.Value.Should().Be(265.05m);
        data.Charges.All.Should().Contain(charge => charge.Source == "sne-t-v-draft");
    }

    [Fact]
    public async Task The_admins_password_still_fits()
    {
        await using var scope = site.Services.CreateAsyncScope();
        var users = scope.ServiceProvider.GetRequiredService<UserManager<StaffUser>>();
        var admin = (await users.FindByNameAsync("admin-1@example.org"))!;

        (admin.Role, await users.CheckPasswordAsync(admin, "only for these tests"))
            .Should()
            .Be((StaffRole.Admin, true));
    }

    [Fact]
    public async Task The_quote_opens_by_its_link_with_its_figures_and_the_draft_keeps_its_inputs()
    {
        var (quotes, _) = await site.Get<QuoteReader>()
            .ListAsync(Actor.CommandLine, new("", null, QuoteSteps.Today), 0, 10);
        var (draft, quote) = (await site.FindAsync(quotes[0]), await site.FindAsync(quotes[1]));

        (quote.Reference, quote.Status, quote.Customer.Name)
            .Should()
            .Be(("A-00001", QuoteStatus.Accepted, "Test Müller"));
        quote.Content.ReadFrozen().Offers.Select(offer => offer.TotalGross).Should().Equal(2661.55m, 1748.58m);
        (await site.Http.GetStringAsync($"/q/{quote.LinkToken}")).Should().Contain("2.661,55");
        QuoteSteps
            .TextOf(await site.Http.GetByteArrayAsync($"/q/{quote.LinkToken}/de.pdf"))
            .Should()
            .Contain("2.661,55")
            .And.Contain("TestMüller")
            .And.Contain($"IhrKontakt{quote.Author}")
            .And.NotContain("IhreVorteile");
        site.Price(new(draft.Content.ReadInputs())).Freeze()!.Offers.Single().AnnualKwh.Should().Be(15_000);
    }

    [Fact]
    public async Task It_restores_without_a_checksum_and_a_link_revoked_since_stays_revoked()
    {
        var backup = Path.Combine(site.Home, "released.db");
        await UnpackToAsync(backup);
        var (quotes, _) = await site.Get<QuoteReader>()
            .ListAsync(Actor.CommandLine, new("", null, QuoteSteps.Today), 0, 10);
        var quote = await site.FindAsync(quotes[1]);
        await site.Get<QuoteFollowUp>().RevokeLinkAsync(Actor.CommandLine, quote.Id);

        await site.Get<Backups>().RestoreAsync(backup);

        var restored = await site.FindAsync(quote);
        (restored.Customer.Name, restored.LinkToken).Should().Be(("Test Müller", null));
    }

    [Fact]
    public async Task Its_letters_are_unchanged_its_notes_are_found_and_its_links_stay_read_only()
    {
        await using var selling = new RunningSite
        {
            Settings = ["--Seller:ContractTerms=terms", "--Seller:WithdrawalNotice=notice"],
        };
        var file = new DataHome(selling.Home).DatabaseFile;
        await UnpackToAsync(file);

        // The released file has neither an open quote nor a note.
        const string AsThatReleaseWouldHaveIt = """
            UPDATE Quotes SET Status = 'Issued', RiskAcknowledgedAt = NULL WHERE Id = 1;
            UPDATE QuoteContents SET InputsJson = json_set(InputsJson, '$.customer.note', 'Ölkessel, Dvořák')
                WHERE QuoteId = 1;
            SELECT FrozenJson FROM QuoteContents WHERE QuoteId = 1
            """;
        object? frozen;
        await using (var connection = Connections.OpenOnce(file))
        {
            frozen = await new SqliteCommand(AsThatReleaseWouldHaveIt, connection).ExecuteScalarAsync();
        }

        await selling.InitializeAsync();
        var quote = (await selling.Get<QuoteReader>().FindAsync(Actor.CommandLine, 1))!;
        await selling.Get<QuoteFollowUp>().CreateLinkAsync(Actor.CommandLine, quote.Id);
        var page = await selling.SubmitAsync($"/q/{quote.LinkToken}", "answer=call", "phone=0664 1234567");

        quote.Content.FrozenJson.Should().Be((string)frozen!);
        (await selling.SearchAsync("oelkessel dvorak müller")).Should().Equal(quote.Id);
        var letter = quote.Content.ReadFrozen().German;
        page.Text.Should().ContainAll([.. letter.Closing, letter.Risk.Text, "4.410,13"]).And.NotContain("<button");
        await selling
            .Get<CustomerAnswers>()
            .Awaiting(answers => answers.GiveAsync(quote.LinkToken!, new CustomerAnswer { Kind = AnswerKind.Decline }))
            .Should()
            .ThrowAsync<QuoteRefusedException>();
        (await selling.FindAsync(quote)).Answers.Should().BeEmpty();
    }

    private static async Task UnpackToAsync(string file)
    {
        await using var packed = File.OpenRead(Repository.PathOf("tests/TariffCompare.Web.Tests/Promises/1.0.db.gz"));
        await using var unpacked = new GZipStream(packed, CompressionMode.Decompress);
        await using var database = File.Create(file);
        await unpacked.CopyToAsync(database);
    }
}
