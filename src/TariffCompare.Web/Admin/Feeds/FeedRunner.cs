using Microsoft.Extensions.Options;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Feeds;
using TariffCompare.Files.Indices;
using TariffCompare.Store.Database;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.IndexValues;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Admin.Feeds;

/// <param name="Series">Null for the temperatures.</param>
internal sealed record FeedResult(IndexSeries? Series, int Changed, Exception? Failure);

internal sealed record FeedRun(Instant At, IReadOnlyList<FeedResult> Results);

/// <summary>Fetches the open feeds, and saves what fills a gap or replaces an estimate. Each feed succeeds or fails on its own.</summary>
internal sealed class FeedRunner(
    IHttpClientFactory clients,
    IOptions<FeedOptions> options,
    StoreDatabase database,
    Snapshots snapshots,
    FigureWriter writer,
    IClock clock
) : IDisposable
{
    private const int MonthsLookedBack = 24;

    private readonly SemaphoreSlim oneAtATime = new(1);

    /// <summary>Since the site started.</summary>
    public FeedRun? LastRun { get; private set; }

    private ReferenceData Data => snapshots.Current;

    public async Task<FeedRun> RunAsync(Actor actor, CancellationToken cancellation)
    {
        await using (var db = database.Connect())
        {
            await actor.RequireAsync(StaffRole.Admin, db);
        }

        await oneAtATime.WaitAsync(cancellation);
        try
        {
            using var http = clients.CreateClient();
            http.Timeout = Timeout.InfiniteTimeSpan;
            var feeds = new FeedClient(http, options.Value);
            return LastRun = new(
                clock.GetCurrentInstant(),
                [
                    await SaveAsync(actor, IndexSeries.EpexAtBase, () => EpexEditsAsync(feeds, cancellation)),
                    await SaveAsync(actor, IndexSeries.Vpi2020, () =>
                        VpiEditsAsync(feeds, IndexSeries.Vpi2020, cancellation)
                    ),
                    await SaveAsync(actor, IndexSeries.Vpi2015, () =>
                        VpiEditsAsync(feeds, IndexSeries.Vpi2015, cancellation)
                    ),
                    await SaveAsync(actor, null, () => TemperatureEditsAsync(feeds, cancellation)),
                ]
            );
        }
        finally
        {
            oneAtATime.Release();
        }
    }

    public void Dispose() => oneAtATime.Dispose();

    private async Task<FeedResult> SaveAsync(
        Actor actor,
        IndexSeries? series,
        Func<Task<IEnumerable<FigureEdit>>> fetch
    )
    {
        try
        {
            return new(
                series,
                await writer.SaveAsync(actor, [.. (await fetch()).Select(edit => edit with { Origin = Origin.Feed })]),
                null
            );
        }
        catch (Exception failure) when (Failures.Explain(failure) is not null)
        {
            return new(series, 0, failure);
        }
    }

    private async Task<IEnumerable<FigureEdit>> EpexEditsAsync(FeedClient feeds, CancellationToken cancellation)
    {
        var (series, today) = (IndexSeries.EpexAtBase, clock.Today());
        var (due, last) = (DueValues.Of(series, Data.Market, today), DueValues.NewestPublished(series, today));
        var wanted = due
            .Missing.Concat(due.Estimated)
            .Where(month => month <= last && month > last.PlusMonths(-MonthsLookedBack))
            .ToList();
        return wanted.Count == 0
            ? []
            : IndexEdits(series, await feeds.FetchEpexAsync(wanted.Min(), wanted.Max(), cancellation), "day-ahead-at");
    }

    private async Task<IEnumerable<FigureEdit>> VpiEditsAsync(
        FeedClient feeds,
        IndexSeries series,
        CancellationToken cancellation
    ) => IndexEdits(series, await feeds.FetchVpiAsync(series, cancellation), "statistik-austria");

    private IEnumerable<FigureEdit> IndexEdits(IndexSeries series, IndexImport fetched, string source) =>
        fetched
            .Values.Select(value =>
                (
                    Stored: Data.Market.Find(series, value.Month),
                    Fetched: new IndexValue(series, value.Month, value.Value, value.Basis, source)
                )
            )
            .Where(pair => pair.Stored?.Basis != Basis.Published)
            .SelectMany(pair => FigureKind.IndexValue.Edit(pair.Stored, pair.Fetched));

    private async Task<IEnumerable<FigureEdit>> TemperatureEditsAsync(FeedClient feeds, CancellationToken cancellation)
    {
        var stored = Data.Profiles.Temperatures.ToDictionary(day => day.Date);
        var (yesterday, stations) = (clock.Today().PlusDays(-1), Enum.GetValues<WeatherStation>().Length);
        var wanted = new DateInterval(yesterday.PlusMonths(-MonthsLookedBack), yesterday)
            .Where(day => !(stored.GetValueOrDefault(day)?.Celsius.Count == stations))
            .ToList();
        var fetched = wanted.Count == 0 ? [] : await feeds.FetchTemperaturesAsync(wanted[0], wanted[^1], cancellation);
        return fetched.SelectMany(day =>
            stored.GetValueOrDefault(day.Date) is { } known
                ? FigureKind.Temperature.Edit(
                    known,
                    known with
                    {
                        Celsius = known.Celsius.UnionBy(day.Celsius, reading => reading.Key).ToDictionary(),
                    }
                )
                : FigureKind.Temperature.Edit(null, day)
        );
    }
}
