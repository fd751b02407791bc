using TariffCompare.Store.Figures;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Hosting;

/// <summary>Notices writes by other processes. While the database fails, the last snapshot keeps serving.</summary>
internal sealed class SnapshotRefresher(Snapshots snapshots, ILogger<SnapshotRefresher> log) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        string? reported = null;
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await snapshots.RefreshAsync();
                reported = null;
            }
            catch (Exception failure)
            {
                var cause = Failures.Explain(failure) ?? failure.Message;
                if (cause != reported)
                {
                    log.LogError("The figures could not be refreshed: {Cause}", cause);
                    reported = cause;
                }
            }
        }
    }
}
