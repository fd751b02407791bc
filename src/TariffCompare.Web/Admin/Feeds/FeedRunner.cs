using Microsoft.Extensions.Options;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Files.Feeds;
using TariffCompare.Store.Database;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Admin.Feeds;

/// <param name="Series">Null for the temperatures.</param>
internal sealed record FeedResult(IndexSeries? Series, int Changed, Exception? Failure);

/// <param name="Waiting">The rows that an admin must look at.</param>
internal sealed record OffersResult(int Changed, int Waiting, Exception? Failure);

internal sealed record FeedRun(Instant At, IReadOnlyList<FeedResult> Results, OffersResult Offers)
{
    public IEnumerable<Exception> Failures =>
        Results.Select(result => result.Failure).Append(Offers.Failure).OfType<Exception>();
}

/// <summary>Fetches the open feeds and saves what <see cref="FeedRules"/> take. Each feed fails on its own.</summary>
internal sealed class FeedRunner(
    IHttpClientFactory clients,
    IOptions<FeedOptions> options,
    StoreDatabase database,
    Snapshots snapshots,
    FigureWriter writer,
    ListImports imports,
    IClock clock
) : IDisposable
{
    private readonly SemaphoreSlim oneAtATime = new(1);

    /// <summary>Since the site started.</summary>
    public FeedRun? LastRun { get; private set; }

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
                await SaveAsync(actor, IndexSeries.EpexAtBase, FetchEpexAsync(feeds, cancellation)),
                await SaveAsync(actor, IndexSeries.Vpi2020, FetchVpiAsync(feeds, IndexSeries.Vpi2020, cancellation)),
                await SaveAsync(actor, IndexSeries.Vpi2015, FetchVpiAsync(feeds, IndexSeries.Vpi2015, cancellation)),
                await SaveAsync(actor, series: null, FetchTemperaturesAsync(feeds, cancellation)),
            ];
            var offers = await SaveOffersAsync(actor, feeds, cancellation);
            LastRun = new FeedRun(startedAt, results, offers);
            return LastRun;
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

    private async Task<OffersResult> SaveOffersAsync(Actor actor, FeedClient feeds, CancellationToken cancellation)
    {
        try
        {
            var list = await feeds.FetchOffersAsync(imports.Suppliers, cancellation);
            var plan = imports.Plan(list, clock.Today());
            var changed = await imports.SaveAsync(actor, plan);
            return new OffersResult(changed, plan.With(RowOutcome.Waiting).Count(), Failure: null);
        }
        catch (Exception failure) when (Failures.Explain(failure) is not null)
        {
            return new OffersResult(Changed: 0, Waiting: 0, failure);
        }
    }

    private async Task<FeedResult> SaveAsync(Actor actor, IndexSeries? series, Task<List<FigureEdit>> fetching)
    {
        try
        {
            var changed = await writer.SaveAsync(actor, await fetching);
            return new FeedResult(series, changed, Failure: null);
        }
        catch (Exception failure) when (Failures.Explain(failure) is not null)
        {
            return new FeedResult(series, Changed: 0, failure);
        }
    }

    private async Task<List<FigureEdit>> FetchEpexAsync(FeedClient feeds, CancellationToken cancellation)
    {
        var wanted = FeedRules.MonthsWanted(IndexSeries.EpexAtBase, Data.Market, clock.Today());
        if (wanted.Count == 0)
        {
            return [];
        }

        var fetched = await feeds.FetchEpexAsync(wanted[0], wanted[^1], cancellation);
        return FeedRules.IndexEdits(IndexSeries.EpexAtBase, Data.Market, fetched, source: "day-ahead-at");
    }

    private async Task<List<FigureEdit>> FetchVpiAsync(
        FeedClient feeds,
        IndexSeries series,
        CancellationToken cancellation
    )
    {
        var fetched = await feeds.FetchVpiAsync(series, cancellation);
        return FeedRules.IndexEdits(series, Data.Market, fetched, source: "statistik-austria");
    }

    private async Task<List<FigureEdit>> FetchTemperaturesAsync(FeedClient feeds, CancellationToken cancellation)
    {
        var stored = Data.Profiles.Temperatures;
        var wanted = FeedRules.DaysWanted(stored, clock.Today());
        if (wanted.Count == 0)
        {
            return [];
        }

        var fetched = await feeds.FetchTemperaturesAsync(wanted[0], wanted[^1], cancellation);
        return FeedRules.TemperatureEdits(stored, fetched);
    }
}
