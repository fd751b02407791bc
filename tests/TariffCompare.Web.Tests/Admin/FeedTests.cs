using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Feeds;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.Feeds;

namespace TariffCompare.Web.Tests.Admin;

/// <summary>The site against a stub of all feeds on loopback.</summary>
public sealed class FeedTests : IAsyncLifetime
{
    private static readonly YearMonth November = new(2026, 11);

    private readonly ConcurrentQueue<string> asked = new();
    private WebApplication stub = null!;
    private Func<string, IResult> answerPrices = prices => Results.Text(prices);

    public async ValueTask InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder(["--urls=http://127.0.0.1:0"]);
        builder.Logging.ClearProviders();
        stub = builder.Build();
        var first = Instant.FromUtc(2026, 10, 31, 23, 0).ToUnixTimeSeconds();
        stub.Use(
            (context, next) =>
            {
                asked.Enqueue(context.Request.Path);
                return next(context);
            }
        );
        stub.MapGet("/price", () =>
            answerPrices(
                $$"""{"unix_seconds": [{{string.Join(',', Enumerable.Range(0, 720).Select(hour => first + (hour * 3600)))}}], "price": [{{string.Join(',', Enumerable.Repeat(150, 720))}}]}"""
            )
        );
        stub.MapGet("/data/OGD_vpi20c18_VPI_2020COICOP18_1.csv", () =>
            "C-VPIZR-0;C-VPICOICOP18_5-0;F-VPIMZBM\nVPIZR-202401;VPICOICOP18-0;99,9\nVPIZR-202611;VPICOICOP18-0;134,5\n"
        );
        stub.MapGet("/data/OGD_vpi15c18_VPI_2015COICOP18_1.csv", () => Results.StatusCode(500));
        stub.MapGet("/v1/station/historical/klima-v2-1d", () =>
            "time,station,tl_mittel,substation\n2026-12-20T00:00+00:00,56,-1.5,\n"
        );
        stub.MapGet("/catalog.json", () => """
                [{"key": "tiwag", "tarif_name": "flex privat", "tariftyp": "Stundenfloater", "spot_aufschlag_ct": 1.3, "zuletzt_bestaetigt": "2026-12-20"},
                 {"key": "tiwag", "tarif_name": "Wärmepumpe", "tariftyp": "Fixpreis", "energiepreis_ct_kwh": 14, "grundgebuehr_eur_monat": 2, "zuletzt_bestaetigt": "2026-12-20"}]
                """);
        await stub.StartAsync();
    }

    public ValueTask DisposeAsync() => stub.DisposeAsync();

    [Fact]
    public async Task The_schedule_fills_gaps_and_replaces_estimates_and_a_failed_feed_changes_nothing()
    {
        await using var site = await StartAsync("--Feeds:Daily=true");
        var runner = site.Services.GetRequiredService<FeedRunner>();
        await Eventually.HoldsAsync(() => runner.LastRun is not null);

        var data = site.Services.GetRequiredService<Snapshots>().Current;
        data.Market.Find(IndexSeries.EpexAtBase, November)
            .Should()
            .BeEquivalentTo(new { Value = 150, Basis = Basis.Published });
        data.Hours.WholeMonths.Should().Equal(November);
        data.Market.Find(IndexSeries.Vpi2020, November)
            .Should()
            .BeEquivalentTo(new { Value = 134.5m, Basis = Basis.Estimated });
        data.Market.Find(IndexSeries.Vpi2020, new(2024, 1))!.Value.Should().NotBe(99.9m);
        data.Market.Find(IndexSeries.Vpi2015, November).Should().BeNull();
        data.Profiles.Temperatures[^1].Celsius.Values.Should().Equal(-1.5m);
        runner
            .LastRun!.Results.Where(result => result.Failure is not null)
            .Select(result => result.Subject)
            .Should()
            .Equal(IndexSeries.Vpi2015.Id);
    }

    [Fact]
    public async Task Nothing_is_fetched_unasked_and_an_admins_estimate_stays()
    {
        await using var site = await StartAsync();
        var snapshots = site.Services.GetRequiredService<Snapshots>();
        var seen = snapshots.Current.Market.Find(IndexSeries.EpexAtBase, November)!;
        await site
            .Services.GetRequiredService<FigureWriter>()
            .SaveAsync(Actor.CommandLine, FigureKind.IndexValue.Edit(seen, seen with { Value = 140 }));
        asked.Should().BeEmpty();

        await site.Services.GetRequiredService<FeedRunner>().RunAsync(Actor.CommandLine, CancellationToken.None);

        asked.Should().Contain("/price");
        snapshots.Current.Market.Find(IndexSeries.EpexAtBase, November)!.Value.Should().Be(140);
    }

    [Fact]
    public async Task A_known_offers_new_price_is_saved_and_a_new_offer_waits()
    {
        await using var site = await StartAsync($"--{FigureFiles.Setting}={FrozenFigures.Market.Folder}");

        var run = await site.Services.GetRequiredService<FeedRunner>().RunAsync(Actor.Schedule, CancellationToken.None);

        run.Results[^1]
            .Should()
            .Be(new FeedResult(FeedResult.Offers, Changed: 1) { Waiting = 1, LastSuccess = run.At });
        var data = site.Services.GetRequiredService<Snapshots>().Current;
        data.FindTariff("electricity-tiwag-flex-privat")!
            .Sheets[^1]
            .Pricing.Should()
            .BeEquivalentTo(new { Markup = 1.3m });
    }

    [Fact]
    public async Task A_dead_price_feed_is_a_stored_failure_that_keeps_the_time_of_its_last_success()
    {
        await using var site = await StartAsync();
        var runner = site.Services.GetRequiredService<FeedRunner>();

        (await FetchAsync(_ => Results.NotFound()))
            .Failure.Should()
            .Be(new FeedFailure(Feed.EnergyCharts, FeedFault.Refused, "404"));
        (await FetchAsync(prices => Results.Text(prices.Replace("[150,", "[null,", StringComparison.Ordinal))))
            .Failure.Should()
            .Be(new FeedFailure(Feed.EnergyCharts, FeedFault.Incomplete, "11/2026"));
        (await FetchAsync(_ => Results.Text("""{"unix_seconds": [], "price": [], "deprecated": true}""")))
            .Failure!.Cause.Should()
            .Be(FeedFault.Deprecated);

        var succeededAt = site.Clock.GetCurrentInstant();
        (await FetchAsync(prices => Results.Text(prices))).Failure.Should().BeNull();
        site.Clock.AdvanceDays(20);
        var failed = await FetchAsync(_ => Results.NotFound());
        (failed.Failure?.Cause, failed.LastSuccess).Should().Be((FeedFault.Refused, succeededAt));

        async Task<FeedResult> FetchAsync(Func<string, IResult> answer)
        {
            answerPrices = answer;
            await runner.RunAsync(Actor.CommandLine, CancellationToken.None);
            return site.Services.GetRequiredService<Notes>().Read<FeedRun>(FeedRun.NoteName)!.Results[0];
        }
    }

    [Fact]
    public async Task The_button_shows_what_each_feed_did()
    {
        await using var site = await StartAsync();
        await using var visit = new ButtonVisit((await TestContext.Current.GetFixture<Chromium>())!, site);

        var panel = await visit.FetchAsync();

        await Expect(panel).ToContainTextAsync("EPEX Spot AT Base: 1 übernommen");
        await Expect(panel).ToContainTextAsync("VPI 2015: fehlgeschlagen");
        await Expect(panel.GetByRole(AriaRole.Button)).ToBeFocusedAsync();
    }

    private async Task<RunningSite> StartAsync(params string[] settings)
    {
        var site = new RunningSite
        {
            Settings =
            [
                .. new[] { "EnergyCharts", "StatistikAustria", "GeoSphere", "Energietools" }.Select(feed =>
                    $"--Feeds:{feed}={stub.Urls.Single()}"
                ),
                .. settings,
            ],
        };
        await site.InitializeAsync();
        return site;
    }

    private sealed class ButtonVisit(Chromium chromium, RunningSite site) : BrowserTest(chromium, site)
    {
        public async Task<ILocator> FetchAsync()
        {
            var page = await OpenAsAsync(StaffRole.Admin, "/admin");
            await page.Button("Jetzt abrufen").ClickAsync();
            return page.Region("Offene Daten abrufen");
        }
    }
}
