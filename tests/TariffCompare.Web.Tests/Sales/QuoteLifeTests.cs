using System.Net;
using Microsoft.EntityFrameworkCore;
using TariffCompare.Store.Database;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class QuoteLifeTests(RunningSite site) : IClassFixture<RunningSite>
{
    private static readonly Actor Seller = Actor.CommandLine;

    private QuoteDrafts Drafts => site.Get<QuoteDrafts>();

    private QuoteFollowUp FollowUp => site.Get<QuoteFollowUp>();

    [Fact]
    public async Task Fifty_quotes_issued_at_once_get_fifty_running_numbers()
    {
        // A second writer stands for a second process on the same database.
        using var other = new QuoteWriter(site.Get<StoreDatabase>(), site.Clock);
        var (draft, results) = (Typed("Test Customer").ToDraft(Today), site.Price(Typed("Test Customer")).Freeze()!);

        var quotes = await Task.WhenAll(
            Enumerable
                .Range(0, 50)
                .Select(i =>
                    Task.Run(() => (i % 2 == 0 ? Drafts : new(other)).IssueAsync(Seller, null, draft, results, Today))
                )
        );

        quotes
            .Select(quote => quote.Number!.Value)
            .Should()
            .BeEquivalentTo(Enumerable.Range(quotes.Min(quote => quote.Number!.Value), 50));
        quotes.Select(quote => quote.Reference).Should().OnlyHaveUniqueItems();
    }

    [Fact]
    public async Task Without_signing_in_only_a_quotes_own_link_opens_it()
    {
        var quote = await site.IssueAsync(Typed("Private Placeholder"));
        await FollowUp.CreateLinkAsync(Seller, quote.Id);
        var link = $"/q/{(await site.FindAsync(quote)).LinkToken}";

        foreach (
            var path in new[]
            {
                "/quotes",
                $"/quotes?draft={quote.Id}",
                "/quotes/all",
                "/quotes/customers",
                $"/quotes/{quote.Id}",
                $"/quotes/{quote.Id}/de.pdf",
            }
        )
        {
            (await site.Http.GetAsync(path))
                .StatusCode.Should()
                .BeOneOf([HttpStatusCode.Redirect, HttpStatusCode.Unauthorized], path);
        }

        (await site.Http.PostAsync("/quotes/export", new FormUrlEncodedContent([])))
            .StatusCode.Should()
            .BeOneOf(HttpStatusCode.Redirect, HttpStatusCode.Unauthorized);
        (await site.Http.GetAsync($"/q/{quote.Id}")).StatusCode.Should().Be(HttpStatusCode.NotFound);
        await site.Get<QuoteReader>()
            .Awaiting(reader => reader.FindAsync(Actor.SignedIn("", "", ""), quote.Id))
            .Should()
            .ThrowAsync<RefusedException>();
        await FollowUp
            .Awaiting(steps => steps.DeclineAsync(Actor.SignedIn("", "", ""), quote.Id))
            .Should()
            .ThrowAsync<RefusedException>();

        var (page, pdf) = (await site.Http.GetAsync(link), await site.Http.GetAsync($"{link}/en.pdf"));
        (await page.Content.ReadAsStringAsync()).Should().Contain("Private Placeholder");
        TextOf(await pdf.Content.ReadAsByteArrayAsync()).Should().Contain("PrivatePlaceholder");
        new[] { page, pdf }.Should().OnlyContain(answer => answer.Headers.CacheControl!.NoStore);

        await FollowUp.RevokeLinkAsync(Seller, quote.Id);
        (await site.Http.GetAsync(link)).StatusCode.Should().Be(HttpStatusCode.NotFound);
        (await site.Http.GetAsync($"{link}/de.pdf")).StatusCode.Should().Be(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_draft_is_not_overwritten_from_a_stale_window_nor_issued_twice()
    {
        var forms = Typed("Test Customer");
        var first = await Drafts.SaveAsync(Seller, null, forms.ToDraft(Today));
        var second = await Drafts.SaveAsync(Seller, first, forms.ToDraft(Today));

        await RefusedAsync(() => Drafts.SaveAsync(Seller, first, forms.ToDraft(Today)), QuoteRefusal.ChangedElsewhere);
        await site.IssueAsync(forms, draft: second);
        await RefusedAsync(() => site.IssueAsync(forms, draft: second), QuoteRefusal.NoLongerADraft);
        await RefusedAsync(() => Drafts.DiscardAsync(Seller, second), QuoteRefusal.NoLongerADraft);
    }

    [Fact]
    public async Task Accepting_needs_the_risk_notice_and_an_open_quote()
    {
        var quote = await site.IssueAsync(Typed("Test Customer"));
        var lastDay = quote.ValidUntil!.Value;

        await RefusedAsync(
            () => FollowUp.AcceptAsync(Seller, quote.Id, riskAcknowledged: false, Today),
            QuoteRefusal.RiskNotAcknowledged
        );
        await RefusedAsync(
            () => FollowUp.AcceptAsync(Seller, quote.Id, riskAcknowledged: true, lastDay.PlusDays(1)),
            QuoteRefusal.NotOpen
        );
        await FollowUp.AcceptAsync(Seller, quote.Id, riskAcknowledged: true, lastDay);

        (await site.FindAsync(quote))
            .Should()
            .BeEquivalentTo(new { Status = QuoteStatus.Accepted, RiskAcknowledgedAt = site.Clock.GetCurrentInstant() });
        await RefusedAsync(
            () => Drafts.RepriceAsync(Seller, quote.Id, Typed("").ToDraft(Today)),
            QuoteRefusal.AlreadyAccepted
        );
    }

    [Theory]
    [InlineData("MUELLER dvorak", null, 0, true)]
    [InlineData("müller linz", "Issued", 30, true)]
    [InlineData("müller", "Issued", 31, false)]
    [InlineData("müller", "Expired", 30, false)]
    [InlineData("müller", "Expired", 31, true)]
    [InlineData("m%r", null, 0, false)]
    public async Task The_list_finds_by_words_and_status(string search, string? status, int daysLater, bool isFound)
    {
        var quote = await site.IssueAsync(Typed("Test Müller-Dvořák"));

        var (page, _) = await site.Get<QuoteReader>()
            .ListAsync(
                Seller,
                new(search, status is null ? null : Enum.Parse<QuoteStatus>(status), Today.PlusDays(daysLater)),
                0,
                25
            );

        page.Exists(found => found.Id == quote.Id).Should().Be(isFound);
    }

    [Fact]
    public async Task Erasing_leaves_no_byte_of_any_version_and_keeps_the_figures()
    {
        // Drafts that grow side by side make SQLite move their rows between pages.
        var results = site.Price(Typed("Test Customer")).Freeze()!;
        var keys = new DraftKey?[40];
        string NameOf(int i, int step) =>
            $"{(i % 2 == 0 ? "zzerased" : "kept")}{i} {new string('x', (i + step) * 37 % 150)}";
        for (var step = 0; step < 4; step++)
        {
            for (var i = 0; i < keys.Length; i++)
            {
                keys[i] = await Drafts.SaveAsync(Seller, keys[i], Typed(NameOf(i, step)).ToDraft(Today));
            }
        }

        for (var i = 0; i < keys.Length; i += 2)
        {
            var quote = await Drafts.IssueAsync(Seller, keys[i], Typed(NameOf(i, 5)).ToDraft(Today), results, Today);
            await Drafts.RepriceAsync(Seller, quote.Id, Typed(NameOf(i, 6)).ToDraft(Today));
            (await site.Get<QuoteEraser>().EraseAsync(Seller, quote.Id)).Should().BeTrue();
            (await site.FindAsync(quote)).Content.FrozenJson.Should().Be(quote.Content.FrozenJson);
        }

        await using var db = site.Get<StoreDatabase>().Connect();
        (await db.Database.SqlQuery<int>($"SELECT freelist_count AS Value FROM pragma_freelist_count").SingleAsync())
            .Should()
            .Be(0, "the file was rewritten");
        var bytes = site.StoredBytes();
        (bytes.Contains("kept1", StringComparison.Ordinal), bytes.Contains("zzerased", StringComparison.Ordinal))
            .Should()
            .Be((true, false));
    }

    [Theory]
    [InlineData("postcode", "1010", "Oberösterreich")]
    [InlineData("annualKwh", "400001", "400")]
    public void The_desk_names_what_rules_a_customer_out(string field, string text, string reason)
    {
        var forms = Typed("Test Customer");
        forms[Commodity.Gas]["annualKwh"] = "";
        (field == "postcode" ? forms.Customer : forms[Commodity.Gas])[field] = text;

        var result = Web.Sales.Letters.LetterLanguage.In(english: false, () => site.Price(forms));

        result.Offers[0].Obstacles.Should().ContainSingle().Which.Should().Contain(reason);
        result.Freeze().Should().BeNull();
    }

    private static async Task RefusedAsync(Func<Task> step, QuoteRefusal reason) =>
        (await step.Should().ThrowAsync<QuoteRefusedException>()).Which.Reason.Should().Be(reason);
}
