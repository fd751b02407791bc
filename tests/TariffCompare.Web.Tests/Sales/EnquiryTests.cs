using System.Net;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales.Desk;
using TariffCompare.Web.Sales.Enquiries;
using static TariffCompare.Web.Tests.Sales.FollowUpSteps;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class EnquiryTests(RunningSite site) : IClassFixture<RunningSite>
{
    private const string Page = "/offer/avia-erdgas-floater/request";

    private static int clients;

    [Fact]
    public async Task Only_the_sellers_offers_have_the_button_and_the_form()
    {
        (await site.Http.GetStringAsync("/offer/avia-erdgas-floater")).Should().Contain($"{Page[1..]}?");
        (await site.Http.GetStringAsync("/offer/linz-erdgas-float")).Should().NotContain("/request");
        (await site.Http.GetAsync("/offer/linz-erdgas-float/request")).StatusCode.Should().Be(HttpStatusCode.NotFound);
    }

    [Theory]
    [InlineData("name= ", "Bitte ausfüllen")]
    [InlineData("email=", "E-Mail oder Telefon an")]
    [InlineData("email=a@example.org, b@example.org", "genau eine E-Mail-Adresse")]
    [InlineData("email=a@example.org\nBcc: b@example.org", "genau eine E-Mail-Adresse")]
    [InlineData("phone=123", "keine Telefonnummer")]
    [InlineData("wish=call", "brauchen wir Ihre Nummer")]
    [InlineData("consent=", "Ohne Ihr Einverständnis")]
    [InlineData("__RequestVerificationToken=", "Cookies erlauben")]
    public async Task A_refusal_names_its_cause_and_keeps_what_was_typed(string wrong, string cause)
    {
        var page = await AskAsync("Abgewiesen", "message=Bleibt stehen", wrong);

        page.Text.Should().Contain(cause).And.Contain("Bleibt stehen</textarea>");
        (await site.WaitingAsync("bleibt stehen")).Should().BeEmpty();
    }

    [Theory]
    [InlineData(500, HttpStatusCode.OK, "ist angekommen")]
    [InlineData(501, HttpStatusCode.OK, "Höchstens 500 Zeichen")]
    [InlineData(70_000, HttpStatusCode.RequestEntityTooLarge, "zu lang")]
    public async Task A_message_has_a_limit_and_so_has_the_whole_post(int length, HttpStatusCode status, string text)
    {
        var page = await AskAsync("Lang", $"message={new string('x', length)}");

        page.Status.Should().Be(status);
        page.Text.Should().Contain(text);
    }

    [Fact]
    public async Task The_eleventh_request_of_a_client_is_refused_and_a_second_click_counts_once()
    {
        using var visitor = NewClient();
        var form = await visitor.OpenFormAsync(Page);
        Task<PlainPage> AskAsAsync(string name) => visitor.PostAsync(Page, form, Contact(name));
        await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => AskAsAsync("Eilig")));

        var refused = await AskAsAsync("Eilig Elfter");

        refused.Status.Should().Be(HttpStatusCode.TooManyRequests);
        refused.Text.Should().Contain("in einer Stunde").And.Contain("value=\"Eilig Elfter\"");
        (await site.WaitingAsync("eilig")).Should().ContainSingle();
        (await AskAsync("Nachbar")).Text.Should().Contain("ist angekommen");
    }

    [Fact]
    public async Task The_draft_prices_what_the_household_saw_and_two_colleagues_get_the_same_one()
    {
        const string Inputs =
            "?postcode=4600&annualKwh=12.345&eInvoice=false&ownWorkPrice=14,5"
            + "&ownBaseFee=6&ownBaseFeePer=month&marketChangePercent=-50";
        await SendAsync(Page + Inputs, [.. Contact($"Entwurf {Awkward}"), $"message={Awkward}"]);
        var enquiry = (await site.WaitingAsync("entwurf")).Single();

        var drafts = await Task.WhenAll(TakeAsync(enquiry), TakeAsync(enquiry));

        drafts[1].Id.Should().Be(drafts[0].Id);
        drafts[0]
            .Customer.Should()
            .Be(new QuoteCustomer($"Entwurf {AwkwardLine}", "", "4600", "", "kunde@example.org"));
        var forms = new DeskForms(drafts[0].Content.ReadInputs());
        forms.Customer["note"].Should().Contain(Awkward.ReplaceLineEndings("\n"));
        site.Price(forms)
            .Proposals!.Single()
            .Request.Should()
            .BeEquivalentTo(
                new
                {
                    Postcode = "4600",
                    AnnualKwh = 12_345m,
                    EInvoice = false,
                    MarketChangePercent = 0m,
                    OwnContract = new { WorkPriceCtPerKwh = 14.5m / 1.2m, BaseFeeEurPerYear = 60m },
                }
            );
        (await site.WaitingAsync("entwurf")).Should().BeEmpty();
        (await site.FindAsync(drafts[0])).ToDoOn(Today).Should().Be(ToDo.Enquiry);
        (await site.IssueAsync(forms, draft: new DraftKey(drafts[0].Id, drafts[0].Revision)))
            .ToDoOn(Today)
            .Should()
            .BeNull();
    }

    [Fact]
    public async Task The_meter_the_own_hours_and_the_discounts_reach_the_desk()
    {
        const string Path =
            "/offer/avia-classic-strom-floater/request?postcode=4020&annualKwh=3500&profile=pv&quarterHourMetering=true"
            + "&monthlyLoad=2026-07_0.93_0.21&newCustomer=false&oneOffDiscounts=false";
        await SendAsync(Path, Contact("Viertelstunden"));
        var draft = EnquiryDraft.Of((await site.WaitingAsync("viertelstunden")).Single(), Today);

        var request = site.Price(new DeskForms(draft.Inputs)).Offers.Single().Proposal!.Request;

        request.QuarterHourMetering.Should().BeTrue();
        request.MonthlyLoad![new YearMonth(2026, 7)].OffPeakShare.Should().Be(0.21m);
        request.Profile!.Id.Should().Be("pv");
        request.NewCustomer.Should().BeFalse();
        request.OneOffDiscounts.Should().BeFalse();
    }

    [Fact]
    public async Task An_English_figure_and_a_yearly_amount_reach_the_desk_as_they_were_meant()
    {
        using var visitor = NewClient();
        await visitor.GetAsync("/language/en");
        const string Path = Page + "?annualKwh=15,000&ownAmount=3000";
        await visitor.PostAsync(Path, await visitor.OpenFormAsync(Path), Contact("English"));
        var enquiry = (await site.WaitingAsync("english")).Single();

        var draft = Web.Sales.Letters.LetterLanguage.In(english: false, () => EnquiryDraft.Of(enquiry, Today));

        var offer = site.Price(new DeskForms(draft.Inputs)).Freeze()!.Offers.Single();
        offer.AnnualKwh.Should().Be(15_000);
        (offer.TotalGross + offer.Saving).Should().BeApproximately(3_000, 1);
        draft.Inputs.Note.Should().Contain("aus einem Betrag errechnet");
    }

    [Fact]
    public async Task Erasing_a_quote_covers_its_request_and_others_with_the_same_contact()
    {
        await AskAsync("Zzfort Eins", "email=zzfort@example.org", "message=zzfort");
        await AskAsync("Zzfort Zwei", "email=ZZFORT@example.org");
        await AskAsync("Zzallein", "email=zzallein@example.org");
        await AskAsync("Zzbleibt", "email=zzbleibt@example.org");
        var draft = await TakeAsync((await site.WaitingAsync("zzfort eins")).Single());
        var quote = await site.IssueAsync(
            new DeskForms(draft.Content.ReadInputs()),
            draft: new DraftKey(draft.Id, draft.Revision)
        );

        await AskAsync("Zzbleibt", "email=zzbleibt@example.com");
        (await site.Get<Enquiries>().NamesakesAsync(Actor.CommandLine, new("Zzbleibt", Email: "zzbleibt@example.org")))
            .Should()
            .ContainSingle("erasing that customer would leave the request with another address");

        await site.Get<QuoteEraser>().EraseAsync(Actor.CommandLine, quote.Id);
        await site.Get<QuoteEraser>()
            .EraseEnquiryAsync(Actor.CommandLine, (await site.WaitingAsync("zzallein")).Single().Id);

        var bytes = site.StoredBytes().ToLowerInvariant();
        ((string[])["zzfort", "zzallein", "zzbleibt"]).Where(bytes.Contains).Should().Equal("zzbleibt");
    }

    [Fact]
    public async Task After_ninety_days_only_a_request_that_got_a_quote_is_left()
    {
        await AskAsync("Frist Wartet");
        await AskAsync("Frist Liegt");
        await AskAsync("Frist Beantwortet");
        var untouched = await TakeAsync((await site.WaitingAsync("frist liegt")).Single());
        var draft = await TakeAsync((await site.WaitingAsync("frist beantwortet")).Single());
        await site.IssueAsync(new DeskForms(draft.Content.ReadInputs()), draft: new DraftKey(draft.Id, draft.Revision));
        var ownDraft = await site.Get<QuoteDrafts>()
            .SaveAsync(Actor.CommandLine, null, Typed("Frist Eigen").ToDraft(Today));

        (await LeftAfterAsync(days: 89)).Should().HaveCount(3);
        (await LeftAfterAsync(days: 90)).Should().Equal("Frist Beantwortet");
        (await site.SearchAsync("frist")).Should().Contain(ownDraft.Id).And.NotContain(untouched.Id);
        site.StoredBytes().Contains("Frist Wartet", StringComparison.Ordinal).Should().BeFalse();
        (await site.Http.GetStringAsync("/privacy")).Should().Contain("nach 90 Tagen");

        async Task<List<string>> LeftAfterAsync(int days)
        {
            await site.Get<QuoteEraser>()
                .EraseUnansweredAsync(site.Clock.GetCurrentInstant() + Duration.FromDays(days));
            await using var db = site.Get<StoreDatabase>().Connect();
            return await db
                .Enquiries.Select(enquiry => enquiry.Customer.Name)
                .Where(name => name.StartsWith("Frist"))
                .ToListAsync();
        }
    }

    [Fact]
    public async Task Requests_are_read_only_by_staff() =>
        await site.Get<Enquiries>()
            .Awaiting(enquiries => enquiries.WaitingAsync(Actor.SignedIn("", "", ""), "", 0, 1))
            .Should()
            .ThrowAsync<RefusedException>();

    private static string[] Contact(string name) => [$"name={name}", "email=kunde@example.org", "consent=true"];

    /// <summary>One with a limit of its own, as the proxy on this machine reports it.</summary>
    private HttpClient NewClient()
    {
        var visitor = site.NewVisitor();
        visitor.DefaultRequestHeaders.Add("X-Forwarded-For", $"192.0.2.{Interlocked.Increment(ref clients)}");
        return visitor;
    }

    private Task<PlainPage> AskAsync(string name, params string[] more) => SendAsync(Page, [.. Contact(name), .. more]);

    private async Task<PlainPage> SendAsync(string path, string[] typed)
    {
        using var visitor = NewClient();
        return await visitor.PostAsync(path, await visitor.OpenFormAsync(path), typed);
    }

    private Task<Quote> TakeAsync(Enquiry enquiry) =>
        site.Get<Enquiries>().TakeAsync(Actor.CommandLine, enquiry.Id, EnquiryDraft.Of(enquiry, Today));
}
