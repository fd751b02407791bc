using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class FollowUpTests(RunningSite site) : IClassFixture<RunningSite>
{
    private static readonly Actor Seller = Actor.CommandLine;

    private QuoteFollowUp FollowUp => site.Get<QuoteFollowUp>();

    // The quote is valid for 30 days.
    [Theory]
    [InlineData(null, 24, null)]
    [InlineData(null, 25, nameof(ToDo.Expiry))]
    [InlineData(null, 30, nameof(ToDo.Expiry))]
    [InlineData(null, 31, null)]
    [InlineData(3, 2, null)]
    [InlineData(3, 3, nameof(ToDo.CallBack))]
    [InlineData(3, 40, nameof(ToDo.CallBack))]
    [InlineData(28, 26, null)]
    public async Task Todays_work_has_call_backs_that_are_due_and_quotes_about_to_expire(
        int? callBackIn,
        int daysLater,
        string? toDo
    )
    {
        var quote = await site.IssueAsync(Typed("Test Customer"));
        await FollowUp.NoteAsync(Seller, quote.Id, note: "", callBackIn is { } days ? Today.PlusDays(days) : null);
        var day = Today.PlusDays(daysLater);

        var listed = await site.IdsAsync(new QuoteFilter("", Status: null, day) { IsToDo = true });

        ((await site.FindAsync(quote)).ToDoOn(day)?.ToString()).Should().Be(toDo);
        listed.Contains(quote.Id).Should().Be(toDo is not null);
    }

    [Fact]
    public async Task A_call_back_moves_to_the_next_version_and_ends_with_an_answer()
    {
        var first = await site.IssueAsync(Typed("Test Customer"));
        await FollowUp.NoteAsync(Seller, first.Id, note: "", Today.PlusDays(3));

        var second = await site.IssueAgainAsync(first);

        ((await site.FindAsync(first)).CallBackOn, second.CallBackOn).Should().Be((null, Today.PlusDays(3)));
        await FollowUp.DeclineAsync(Seller, second.Id, DeclineReason.TooExpensive);
        (await site.FindAsync(second))
            .Should()
            .BeEquivalentTo(new { CallBackOn = (LocalDate?)null, DeclineReason = DeclineReason.TooExpensive });
    }

    [Fact]
    public async Task Search_finds_every_note_and_erasing_leaves_no_byte_of_any()
    {
        var forms = Typed("Test Customer");
        forms.Customer["note"] = "zzamtisch";
        var quote = await site.IssueLinkedAsync(forms);
        await FollowUp.NoteAsync(Seller, quote.Id, "zzWärmepumpe\ngeplant", callBackOn: Today);
        await FollowUp.NoteAsync(Seller, quote.Id, "zzirrtum", callBackOn: null);
        await FollowUp.RemoveNoteAsync(Seller, quote.Id, (await site.FindAsync(quote)).Notes[^1].Id);
        await FollowUp.RecordMailAsync(Seller, quote.Id, QuoteStep.Mailed, "zzadresse@example.org");
        var page = await site.SubmitAsync(
            QuoteRoutes.LinkOf(quote),
            "answer=call",
            "phone=0664 7654321",
            "callRemark=zzabends"
        );
        await FollowUp.DeclineAsync(Seller, quote.Id, DeclineReason.Other, "zzumzug");

        page.Text.Should()
            .Contain("wir rufen Sie unter")
            .And.NotContainAny("zzamtisch", "zzWärmepumpe", "Zahlungspflichtig", "ablehnen");
        (await site.SearchAsync("zzamtisch zzwaermepumpe zzabends 06647654321 zzumzug")).Should().Equal(quote.Id);
        (await site.SearchAsync("zzirrtum")).Should().BeEmpty();

        await site.Get<QuoteEraser>().EraseAsync(Seller, quote.Id);

        string[] traces = ["zzamtisch", "zzW", "zzirrtum", "zzadresse", "zzabends", "0664 7654321", "zzumzug"];
        traces.Where(site.StoredBytes().Contains).Should().BeEmpty();
    }

    [Fact]
    public async Task Months_count_quotes_by_their_issue_and_answers_by_their_own_day()
    {
        await using var own = new RunningSite();
        await own.InitializeAsync();
        var steps = own.Get<QuoteFollowUp>();
        var accepted = await own.IssueLinkedAsync(Typed("Nimmt An"));
        var declined = await own.IssueAgainAsync(await own.IssueAsync(Typed("Lehnt Ab")));
        var reopened = await own.IssueAsync(Typed("Irrtum"));
        await steps.DeclineAsync(Seller, declined.Id);
        await steps.DeclineAsync(Seller, reopened.Id);
        await steps.ReopenAsync(Seller, reopened.Id);

        // In Vienna it is January by then.
        own.Clock.Reset(Instant.FromUtc(2026, 12, 31, 23, 30));
        await own.Get<CustomerAnswers>()
            .GiveAsync(accepted.LinkToken!, new CustomerAnswer { Kind = AnswerKind.Accept, Consent = "read" });

        var january = new LocalDate(2027, 1, 1);
        (await own.Get<QuoteTally>().ByMonthAsync(Seller, author: null, january))
            .Should()
            .Equal(new MonthTally(new(2027, 1), 0, 1, 0), new MonthTally(new(2026, 12), 3, 0, 1));
        (await own.Get<QuoteTally>().ByMonthAsync(Seller, "other@example.org", january))
            .Should()
            .Equal(new MonthTally(new(2027, 1), 0, 0, 0));
        (await own.IdsAsync(new QuoteFilter("", null, january) { Author = Seller.Name })).Should().HaveCount(4);
        (await own.IdsAsync(new QuoteFilter("", null, january) { Author = "other@example.org" })).Should().BeEmpty();
    }
}
