using Microsoft.Extensions.Options;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Files.Feeds;
using TariffCompare.Files.Indices;
using TariffCompare.Store.Database;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Hours;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Admin.Feeds;

/// <summary>Fetches the open feeds and saves what <see cref="FeedRules"/> take. Each feed fails on its own.</summary>
internal sealed class FeedRunner(
    IHttpClientFactory clients,
    IOptions<FeedOptions> options,
    StoreDatabase database,
    Snapshots snapshots,
    FigureWriter writer,
    ListImports imports,
    Notes notes,
    IClock clock,
    ILogger<FeedRunner> log
) : IDisposable
{
    // The stations report with a few days' delay.
    private const int DaysATemperatureMayBeLate = 7;

    private readonly SemaphoreSlim oneAtATime = new(1);

    public FeedRun? LastRun => notes.Read<FeedRun>(FeedRun.NoteName);

    private ReferenceData Data => snapshots.Current;

    public async Task<FeedRun> RunAsync(Actor actor, CancellationToken cancellation)
    {
        await RequireAdminAsync(actor);
        await oneAtATime.WaitAsync(cancellation);
        try
        {
            using var http = NewClient();
            var feeds = new FeedClient(http, options.Value);
            var startedAt = clock.GetCurrentInstant();
            FeedResult[] results =
            [
                await TryAsync(IndexSeries.EpexAtBase.Id, () => SaveEpexAsync(actor, feeds, cancellation)),
                await TryVpiAsync(IndexSeries.Vpi2020),
                await TryVpiAsync(IndexSeries.Vpi2015),
                await TryAsync(FeedResult.Temperatures, () => SaveTemperaturesAsync(actor, feeds, cancellation)),
                await TryAsync(FeedResult.Offers, () => SaveOffersAsync(actor, feeds, cancellation)),
            ];
            cancellation.ThrowIfCancellationRequested();

            var earlier = LastRun;
            var run = new FeedRun(
                startedAt,
                [.. results.Select(result => WithLastSuccess(result, startedAt, earlier))]
            );
            await notes.WriteAsync(actor, FeedRun.NoteName, run);
            return run;

            Task<FeedResult> TryVpiAsync(IndexSeries series) =>
                TryAsync(series.Id, () => SaveVpiAsync(actor, feeds, series, cancellation));
        }
        finally
        {
            oneAtATime.Release();
        }
    }

    /// <summary>For a preview: nothing is saved.</summary>
    public async Task<MarketList> FetchOffersAsync(Actor actor, CancellationToken cancellation)
    {
        await RequireAdminAsync(actor);
        using var http = NewClient();
        return await new FeedClient(http, options.Value).FetchOffersAsync(imports.Suppliers, cancellation);
    }

    public void Dispose() => oneAtATime.Dispose();

    private static FeedResult WithLastSuccess(FeedResult result, Instant now, FeedRun? earlier)
    {
        var before = earlier?.Results.FirstOrDefault(known => known.Subject == result.Subject);
        return result with { LastSuccess = result.Failure is null ? now : before?.LastSuccess };
    }

    private static FeedFailure? Lacking(Feed feed, IEnumerable<YearMonth> months)
    {
        var named = string.Join(", ", months.Select(Show.Typed));
        return named.Length == 0 ? null : new FeedFailure(feed, FeedFault.Incomplete, named);
    }

    private async Task RequireAdminAsync(Actor actor)
    {
        await using var db = database.Connect();
        await actor.RequireAsync(StaffRole.Admin, db);
    }

    // Each request has its own deadline.
    private HttpClient NewClient()
    {
        var http = clients.CreateClient();
        http.Timeout = Timeout.InfiniteTimeSpan;
        return http;
    }

    private async Task<FeedResult> TryAsync(string subject, Func<Task<FeedResult>> fetchAndSave)
    {
        try
        {
            return await fetchAndSave();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            if (Failures.Explain(failure) is null)
            {
                log.LogError(failure, "Fetching {Subject} met a fault of the program", subject);
            }

            return new FeedResult(subject) { Failure = FeedFailure.Of(failure) };
        }
    }

    private async Task<FeedResult> SaveEpexAsync(Actor actor, FeedClient feeds, CancellationToken cancellation)
    {
        var series = IndexSeries.EpexAtBase;
        var withoutMean = FeedRules.MonthsWanted(series, Data.Market, clock.Today());
        var withoutHours = FeedRules.MonthsWithoutHours(Data.Hours, clock.Today());
        var wanted = withoutMean.Union(withoutHours).Order().ToList();
        if (wanted.Count == 0)
        {
            return new FeedResult(series.Id);
        }

        var (fetched, isDeprecated) = await feeds.FetchEpexAsync(wanted[0], wanted[^1], cancellation);
        var edits = FeedRules.IndexEdits(series, Data.Market, fetched, source: "day-ahead-at");
        var changed = await writer.SaveAsync(actor, edits, hours: new NewHours(fetched.Hours, Origin.Feed));

        // An older month that only lacks hours is no task: the year before stands in, and the pages say so.
        var needed = withoutMean.Append(DueValues.NewestPublished(series, clock.Today()));
        return new FeedResult(series.Id, changed)
        {
            Failure = isDeprecated
                ? new FeedFailure(Feed.EnergyCharts, FeedFault.Deprecated, Detail: null)
                : Lacking(Feed.EnergyCharts, needed.Intersect(fetched.IncompleteMonths)),
        };
    }

    private async Task<FeedResult> SaveVpiAsync(
        Actor actor,
        FeedClient feeds,
        IndexSeries series,
        CancellationToken cancellation
    )
    {
        var fetched = await feeds.FetchVpiAsync(series, cancellation);
        var edits = FeedRules.IndexEdits(series, Data.Market, fetched, source: "statistik-austria");

        // A month's grace, as January's value comes out late.
        var overdue = DueValues.NewestPublished(series, clock.Today()).PlusMonths(-1);
        return new FeedResult(series.Id, await writer.SaveAsync(actor, edits))
        {
            Failure = fetched.Values[^1].Month < overdue ? Lacking(Feed.StatistikAustria, [overdue]) : null,
        };
    }

    private async Task<FeedResult> SaveTemperaturesAsync(Actor actor, FeedClient feeds, CancellationToken cancellation)
    {
        var stored = Data.Profiles.Temperatures;
        var wanted = FeedRules.DaysWanted(stored, clock.Today());
        if (wanted.Count == 0)
        {
            return new FeedResult(FeedResult.Temperatures);
        }

        var fetched = await feeds.FetchTemperaturesAsync(wanted[0], wanted[^1], cancellation);
        var overdue = clock.Today().PlusDays(-DaysATemperatureMayBeLate);
        var hasRecentDay = stored.Concat(fetched).Any(day => day.Date >= overdue);
        var changed = await writer.SaveAsync(actor, FeedRules.TemperatureEdits(stored, fetched));
        return new FeedResult(FeedResult.Temperatures, changed)
        {
            Failure = hasRecentDay ? null : Lacking(Feed.GeoSphere, [overdue.ToYearMonth()]),
        };
    }

    private async Task<FeedResult> SaveOffersAsync(Actor actor, FeedClient feeds, CancellationToken cancellation)
    {
        var list = await feeds.FetchOffersAsync(imports.Suppliers, cancellation);
        var plan = imports.Plan(list, clock.Today());
        return new FeedResult(FeedResult.Offers, await imports.SaveAsync(actor, plan))
        {
            Waiting = plan.With(RowOutcome.Waiting).Count(),
        };
    }
}
