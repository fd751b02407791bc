using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales.Desk;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class KnownCustomerTests(RunningSite site) : IClassFixture<RunningSite>
{
    [Theory]
    [InlineData("Name", "mül", true)]
    [InlineData("Name", "muell, an", true)]
    [InlineData("Name", "mu", false)]
    [InlineData("Name", "ller", false)]
    [InlineData("Name", "Musterweg", false)]
    [InlineData("Name", "command", false)]
    [InlineData("Email", "ANNA@ex", true)]
    [InlineData("Phone", "0664/123 4", true)]
    [InlineData("Phone", "0043 664 1234", true)]
    [InlineData("Phone", "0664 999999", false)]
    public async Task A_customer_is_found_once_by_the_start_of_a_name_an_address_or_a_number(
        string clue,
        string typed,
        bool isFound
    )
    {
        var forms = Typed("Anna Müller");
        forms.Customer["email"] = "anna@example.org";
        forms.Customer["phone"] = "+43 664 1234567";
        await site.IssueAsync(forms);
        var newest = await site.IssueAsync(forms);

        var found = await FindAsync(Enum.Parse<CustomerClue>(clue), typed);

        found.Select(quote => quote.Id).Should().Equal(isFound ? [newest.Id] : []);
    }

    [Fact]
    public async Task Neither_the_draft_being_typed_nor_an_erased_customer_is_found()
    {
        var erased = await site.IssueAsync(Typed("Zita Zeh"));
        await site.Get<QuoteEraser>().EraseAsync(Actor.CommandLine, erased.Id);
        var draft = await site.Get<QuoteDrafts>().SaveAsync(Actor.CommandLine, null, Typed("Zita Zaun").ToDraft(Today));

        (await FindAsync(CustomerClue.Name, "zita")).Should().ContainSingle();
        (await FindAsync(CustomerClue.Name, "zita", draft.Id)).Should().BeEmpty();
    }

    [Fact]
    public async Task Taking_over_keeps_what_was_typed_and_drops_the_sellers_word()
    {
        var known = await site.FindAsync(await site.IssueAsync(Typed("Otto Ober", "both")));
        var forms = new DeskForms([]);
        forms.Customer["name"] = "ott";
        forms.Customer["street"] = "Neuer Weg 2";

        forms.TakeOver(known, foundBy: "name");

        forms.ToDraft(Today).Customer.Should().Be(known.Customer with { Street = "Neuer Weg 2" });
        var desk = site.Price(forms);
        desk.Proposals!.Sum(proposal => proposal.Offer.Amounts.TotalGross).Should().Be(known.TotalGross);
        desk.OpenFields.Should().ContainSingle("the stale tariff needs the seller's word anew");
    }

    [Fact]
    public async Task An_accepted_quote_brings_no_current_contract_and_a_move_no_consumption()
    {
        var known = await site.FindAsync(await site.IssueAsync(Typed("Paula Post")));
        known.Status = QuoteStatus.Accepted;
        var stayed = new DeskForms([]);
        var moved = new DeskForms([]);
        moved.Customer["postcode"] = "8010";

        stayed.TakeOver(known, foundBy: "name");
        moved.TakeOver(known, foundBy: "name");

        site.Price(stayed).Proposals!.Single().Saving.Should().BeNull();
        moved[Commodity.Gas]["annualKwh"].Should().BeEmpty();
    }

    private Task<List<Quote>> FindAsync(CustomerClue clue, string typed, long? exceptId = null) =>
        site.Get<KnownCustomers>().FindAsync(Actor.CommandLine, clue, typed, exceptId);
}
