using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Options;
using NodaTime.Text;
using TariffCompare.Files.Feeds;
using TariffCompare.Files.Indices;
using TariffCompare.Files.Series;
using TariffCompare.Store.Database;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Admin.Feeds;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Hosting;

/// <summary>Tells a monitor how old the data are, with status 503 once any is too old.</summary>
internal sealed class DataHealth(
    Snapshots snapshots,
    Notes notes,
    DailyBackups backups,
    IOptions<FeedOptions> feedOptions,
    IOptions<BackupOptions> backupOptions,
    IClock clock
)
{
    // EPEX's mean is out on the 1st, and the monthly round is on the 23rd.
    private const int DaysAValueMayBeLate = 31;
    private const int DaysAFeedMayFail = 3;
    private const int DaysABackupMayBeOld = 1;

    public static void AddTo(IServiceCollection services)
    {
        var checks = services.AddSingleton<DataHealth>().AddHealthChecks();
        foreach (var commodity in Enum.GetValues<Commodity>())
        {
            Add($"market-list-{Choice.ValueOf(commodity)}", health => health.MarketList(commodity));
            Add($"lead-series-{Choice.ValueOf(commodity)}", health => health.LeadSeries(commodity));
        }

        Add("last-fetch", health => health.LastFetch());
        Add("last-backup", health => health.LastBackup());

        void Add(string name, Func<DataHealth, HealthCheckResult> judge) =>
            checks.Add(
                new HealthCheckRegistration(
                    name,
                    provider => new Check(() => judge(provider.GetRequiredService<DataHealth>())),
                    HealthStatus.Unhealthy,
                    tags: null
                )
            );
    }

    public static void Map(IEndpointRouteBuilder site) =>
        site.MapHealthChecks("/health/data", new HealthCheckOptions { ResponseWriter = WriteAsync });

    private static Task WriteAsync(HttpContext context, HealthReport report)
    {
        var checks = report.Entries.ToDictionary(
            entry => entry.Key,
            entry => new Dictionary<string, object>(entry.Value.Data) { ["status"] = entry.Value.Status.ToString() }
        );
        return context.Response.WriteAsJsonAsync(new { status = report.Status.ToString(), checks });
    }

    private HealthCheckResult MarketList(Commodity commodity)
    {
        var date = snapshots.Current.Catalogue.MarketDateOf(commodity);
        return Aged(date, isStale: MarketAges.Of(date, clock.Today()) != MarketAge.Fresh);
    }

    private HealthCheckResult LeadSeries(Commodity commodity)
    {
        var lead = IndexSeries.LeadOf(commodity);
        var newest = snapshots.Current.Market.Newest(lead)?.Month;
        var overdue = DueValues.NewestPublished(lead, clock.Today().PlusDays(-DaysAValueMayBeLate));
        return Aged(newest?.OnDayOfMonth(1), isStale: newest is null || newest < overdue);
    }

    /// <summary>As old as the feed whose last success is longest ago.</summary>
    private HealthCheckResult LastFetch()
    {
        var results = notes.Read<FeedRun>(FeedRun.NoteName)?.Results ?? [];
        var oneNeverSucceeded = results.Any(result => result.LastSuccess is null);
        var oldest = oneNeverSucceeded ? null : results.Min(result => result.LastSuccess);
        var day = oldest is { } instant ? ViennaClock.DayOf(instant) : (LocalDate?)null;
        var isLate = oneNeverSucceeded || day < clock.Today().PlusDays(-DaysAFeedMayFail);
        return Aged(day, isStale: feedOptions.Value.Daily && isLate);
    }

    private HealthCheckResult LastBackup()
    {
        var day = backups.List().FirstOrDefault()?.Day;
        var isLate = backups.LastFailure is not null || day < clock.Today().PlusDays(-DaysABackupMayBeOld);
        return Aged(day, isStale: backupOptions.Value.Keep > 0 && isLate);
    }

    private HealthCheckResult Aged(LocalDate? date, bool isStale)
    {
        Dictionary<string, object> data = [];
        if (date is { } known)
        {
            data["date"] = LocalDatePattern.Iso.Format(known);
            data["ageDays"] = Math.Max(0, Period.DaysBetween(known, clock.Today()));
        }

        return new HealthCheckResult(isStale ? HealthStatus.Unhealthy : HealthStatus.Healthy, data: data);
    }

    private sealed class Check(Func<HealthCheckResult> judge) : IHealthCheck
    {
        public Task<HealthCheckResult> CheckHealthAsync(
            HealthCheckContext context,
            CancellationToken cancellationToken
        ) => Task.FromResult(judge());
    }
}
