using System.Net;
using TariffCompare.Store.Database;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales;
using TariffCompare.Web.Sales.Answering;
using TariffCompare.Web.Shared;
using TariffCompare.Web.Shared.Forms;
using static TariffCompare.Web.Tests.Sales.FollowUpSteps;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class CustomerAnswerTests(SellingSite selling) : IClassFixture<SellingSite>
{
    private const string MeteringPoint = "AT0030000402000000000000000012345";

    private static readonly string[] Acceptance =
    [
        "answer=accept",
        "street=Lieferweg 2",
        "postcode=4020",
        "town=Linz",
        "consent=true",
    ];

    private RunningSite Site => selling.Site;

    [Fact]
    public async Task An_acceptance_is_kept_with_what_the_page_showed_and_five_clicks_count_once()
    {
        var quote = await Site.IssueLinkedAsync(Typed("Test Kundin", wanted: "both"));
        using var customer = Site.NewVisitor();
        var form = await customer.OpenFormAsync(LinkOf(quote));
        string[] typed = [.. Acceptance, $"street={Awkward}", "gasMeteringPoint=at 003000 04020 00000000000000012345"];

        var pages = await Task.WhenAll(
            Enumerable.Range(0, 5).Select(_ => customer.PostAsync(LinkOf(quote), form, typed))
        );

        pages
            .Should()
            .OnlyContain(page =>
                page.Status == HttpStatusCode.OK && page.Text.Contains("Sie haben dieses Angebot angenommen")
            );
        pages[0]
            .Text.Should()
            .Contain(
                Web.Sales.Letters.LetterLanguage.In(english: false, () =>
                    Web.Shared.Language.Show.Euros(quote.TotalGross!.Value)
                )
            );
        pages[0]
            .Text.Should()
            .ContainAll("Lieferant wird Ihnen den Vertrag bestätigen", AwkwardLine, SellingSite.Terms);
        pages[0].Html.Should().NotContainAny("<b>x", "<b>§", "IBAN");
        var accepted = await Site.FindAsync(quote);
        accepted.History.Should().ContainSingle(step => step.Step == QuoteStep.AcceptedByCustomer);
        accepted.ToDoOn(Today).Should().Be(ToDo.Answer);
        accepted
            .Answers.Should()
            .ContainSingle()
            .Which.Should()
            .BeEquivalentTo(
                new
                {
                    At = accepted.RiskAcknowledgedAt,
                    Address = $"{AwkwardLine}, 4020 Linz",
                    GasMeteringPoint = MeteringPoint,
                    ElectricityMeteringPoint = "",
                    quote.Content.ReadFrozen().German.Consent,
                    SellingSite.Terms,
                    SellingSite.WithdrawalNotice,
                }
            );

        // Alerts go out in turn, so once a later one has come, no second can follow.
        var later = await Site.IssueLinkedAsync(Typed("Test Kunde"));
        await Site.SubmitAsync(LinkOf(later), "answer=decline");
        await selling.Mail.MailAboutAsync($"{later.Reference} wurde abgelehnt");
        var alert = await selling.Mail.MailAboutAsync($"{quote.Reference} wurde angenommen");
        alert.Recipients.Should().Equal(SellingSite.Office);
        alert.Message.ToString().Should().NotContainAny("Kundin", MeteringPoint);
    }

    [Theory]
    [InlineData("consent=", "Risikohinweis gelesen")]
    [InlineData("town=", "Bitte ausfüllen")]
    [InlineData("postcode=1010", "gilt für die Postleitzahl 4020")]
    [InlineData("gasMeteringPoint=AT003000040200000000000000001234", "Hier stehen 32")]
    [InlineData("gasMeteringPoint=AT00300004020000000000000000123456", "Hier stehen 34")]
    [InlineData("gasMeteringPoint=DE0030000402000000000000000012345", "AT und 31")]
    [InlineData("gasMeteringPoint=AT00300004020000000000000000123<>", "AT und 31")]
    [InlineData("shownTexts=of earlier terms", "soeben geändert")]
    public async Task A_refused_acceptance_names_its_cause_and_keeps_what_was_typed(string wrong, string cause)
    {
        var quote = await Site.IssueLinkedAsync(Typed("Test Kundin"));

        var page = await Site.SubmitAsync(LinkOf(quote), [.. Acceptance, wrong]);

        page.Text.Should().Contain(cause).And.Contain("value=\"Lieferweg 2\"");
        (await Site.FindAsync(quote)).Status.Should().Be(QuoteStatus.Issued);
    }

    [Theory]
    [InlineData("replaced", "neuere Fassung")]
    [InlineData("declined", "abgelehnt")]
    [InlineData("revoked", "nicht mehr gültig")]
    [InlineData("erased", "nicht mehr gültig")]
    public async Task A_page_left_open_accepts_nothing_that_has_ended_since(string end, string said)
    {
        var quote = await Site.IssueLinkedAsync(Typed("Test Kundin"));
        using var customer = Site.NewVisitor();
        var form = await customer.OpenFormAsync(LinkOf(quote));
        await (
            end switch
            {
                "replaced" => Site.IssueAgainAsync(quote),
                "declined" => Site.SubmitAsync(LinkOf(quote), "answer=decline"),
                "revoked" => Site.Get<QuoteFollowUp>().RevokeLinkAsync(Actor.CommandLine, quote.Id),
                _ => Site.Get<QuoteEraser>().EraseAsync(Actor.CommandLine, quote.Id),
            }
        );

        var page = await customer.PostAsync(LinkOf(quote), form, Acceptance);

        page.Text.Should().Contain(said);
        await Site.Get<CustomerAnswers>()
            .Awaiting(answers => answers.GiveAsync(quote.LinkToken!, Accepting()))
            .Should()
            .ThrowAsync<QuoteRefusedException>();
        (await Site.FindAsync(quote)).Status.Should().NotBe(QuoteStatus.Accepted);
    }

    [Fact]
    public async Task A_quote_can_be_accepted_until_midnight_in_Vienna()
    {
        var quote = await Site.IssueLinkedAsync(Typed("Test Kundin"));
        var midnight = quote.ValidUntil!.Value.PlusDays(1).AtStartOfDayInZone(ViennaTime.Zone).ToInstant();
        Task<bool> AcceptAtAsync(Instant at) =>
            new CustomerAnswers(Site.Get<QuoteWriter>(), new NodaTime.Testing.FakeClock(at)).GiveAsync(
                quote.LinkToken!,
                Accepting()
            );

        await FluentActions.Awaiting(() => AcceptAtAsync(midnight)).Should().ThrowAsync<QuoteRefusedException>();
        (await AcceptAtAsync(midnight - Duration.FromSeconds(1))).Should().BeTrue();
    }

    [Theory]
    [InlineData("terms", "notice", 30, true)]
    [InlineData("terms", "notice", 31, false)]
    [InlineData("terms", " ", 0, false)]
    [InlineData(null, "notice", 0, false)]
    public async Task Without_both_texts_or_after_the_last_day_there_is_only_the_call(
        string? terms,
        string notice,
        int daysLater,
        bool decides
    )
    {
        var quote = await Site.IssueLinkedAsync(Typed("Test Kundin"));
        var seller = new SellerOptions { ContractTerms = terms, WithdrawalNotice = notice };
        CustomerAnswer? Read(string query) =>
            new AnswerForm(quote, seller, Today.PlusDays(daysLater)).Read(Form.FromQuery(query));

        (Read($"answer=accept&consent=true&shownTexts={ContractTexts.Of(seller)?.Fingerprint}") is not null)
            .Should()
            .Be(decides);
        (Read("answer=decline") is not null).Should().Be(decides);
        Read("answer=call&phone=0664 1234567").Should().NotBeNull();
    }

    [Fact]
    public async Task A_corrected_wish_for_a_call_replaces_the_first_until_staff_have_dealt_with_it()
    {
        var quote = await Site.IssueLinkedAsync(Typed("Test Kundin"));
        var followUp = Site.Get<QuoteFollowUp>();
        await Site.SubmitAsync(LinkOf(quote), "answer=call", "phone=0664 1111111");
        var first = (await Site.FindAsync(quote)).WantedCall!;

        var page = await Site.SubmitAsync(LinkOf(quote), "answer=call", "phone=0664 2222222", "callRemark=ab 17 Uhr");

        page.Text.Should().Contain("wir rufen Sie unter 0664 2222222 an");
        var corrected = (await Site.FindAsync(quote)).Answers.Should().ContainSingle().Subject;
        await followUp
            .Awaiting(steps => steps.DealWithAnswerAsync(Actor.CommandLine, quote.Id, first.Id))
            .Should()
            .ThrowAsync<QuoteRefusedException>();
        await followUp.DealWithAnswerAsync(Actor.CommandLine, quote.Id, corrected.Id);
        (await Site.FindAsync(quote)).ToDoOn(Today).Should().BeNull();
    }

    [Fact]
    public async Task A_restore_neither_takes_back_an_answer_nor_opens_a_replaced_quote()
    {
        var accepted = await Site.IssueLinkedAsync(Typed("Nimmt An"));
        var replaced = await Site.IssueLinkedAsync(Typed("Ersetzt"));
        var open = await Site.IssueLinkedAsync(Typed("Offen"));
        var backup = Path.Combine(Site.Home, "answers.backup");
        Site.Get<Backups>().Save(backup);
        await Site.SubmitAsync(LinkOf(accepted), [.. Acceptance, "street=Danachweg 3"]);
        await Site.IssueAgainAsync(replaced);

        await Site.Get<Backups>().RestoreAsync(backup);
        await Site.Get<Backups>().RestoreAsync(backup);

        var restored = await Site.FindAsync(accepted);
        (restored.Status, restored.Acceptance?.Terms, restored.HasNewAnswer)
            .Should()
            .Be((QuoteStatus.Accepted, SellingSite.Terms, true));
        (await Site.SearchAsync("danachweg")).Should().Equal(accepted.Id);
        (await Site.FindAsync(replaced)).LinkTakesAnswers.Should().BeFalse();
        (await Site.FindAsync(open)).LinkTakesAnswers.Should().BeTrue();
    }

    private static string LinkOf(Quote quote) => QuoteRoutes.LinkOf(quote);

    private static CustomerAnswer Accepting() => new() { Kind = AnswerKind.Accept, Consent = "read" };
}
