using TariffCompare.Store.Database;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class RestoredQuoteTests(RunningSite site) : IClassFixture<RunningSite>
{
    private Backups Backups => site.Get<Backups>();

    private QuoteFollowUp FollowUp => site.Get<QuoteFollowUp>();

    [Fact]
    public async Task No_reference_is_given_twice_even_after_two_restores()
    {
        var first = await site.IssueAsync(Typed("Erste"));
        var backup = Save();
        string?[] lost =
        [
            (await site.IssueAsync(Typed("Zweite"))).Reference,
            (await site.IssueAgainAsync(first)).Reference,
        ];

        await Backups.RestoreAsync(backup);
        await Backups.RestoreAsync(backup);

        (await site.IssueAsync(Typed("Dritte"))).Number.Should().Be(first.Number + 2);
        var again = await site.IssueAgainAsync(first);
        (await site.IssueAgainAsync(again)).Reference.Should().Be($"{first.Reference}-4");
        lost.Should().Contain($"{first.Reference}-2").And.NotContain(again.Reference);
    }

    [Fact]
    public async Task A_link_revoked_since_the_backup_stays_revoked_and_the_others_work()
    {
        var beforeAll = Save();
        var revoked = await site.IssueLinkedAsync(Typed("Widerrufen"));
        var kept = await site.IssueLinkedAsync(Typed("Gültig"));
        var renewed = await site.IssueLinkedAsync(Typed("Erneuert"));
        await FollowUp.RevokeLinkAsync(Actor.CommandLine, renewed.Id);
        await FollowUp.CreateLinkAsync(Actor.CommandLine, renewed.Id);
        renewed = await site.FindAsync(renewed);
        var backup = Save();
        await FollowUp.RevokeLinkAsync(Actor.CommandLine, revoked.Id);

        await Backups.RestoreAsync(beforeAll);
        await Backups.RestoreAsync(backup);

        (await OpensAsync(revoked), await OpensAsync(kept), await OpensAsync(renewed)).Should().Be((false, true, true));
    }

    private string Save()
    {
        var file = Path.Combine(site.Home, $"{Guid.NewGuid():N}.backup");
        Backups.Save(file);
        return file;
    }

    private async Task<bool> OpensAsync(Quote quote) =>
        (await site.Http.GetAsync($"/q/{quote.LinkToken}")).IsSuccessStatusCode;
}
