using Microsoft.Extensions.Options;
using TariffCompare.Files.Feeds;
using TariffCompare.Store.Users;

namespace TariffCompare.Web.Admin.Feeds;

/// <summary>With <c>Feeds:Daily</c> set, fetches at start and then every 24 hours.</summary>
internal sealed class FeedSchedule(FeedRunner runner, IOptions<FeedOptions> options, ILogger<FeedSchedule> log)
    : BackgroundService
{
    public static void AddTo(IServiceCollection services, IConfiguration configuration) =>
        services
            .Configure<FeedOptions>(configuration.GetSection("Feeds"))
            .AddHttpClient()
            .AddSingleton<FeedRunner>()
            .AddHostedService<FeedSchedule>();

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (options.Value.Daily)
        {
            try
            {
                var run = await runner.RunAsync(Actor.Schedule, stoppingToken);
                foreach (var failed in run.Failed())
                {
                    log.LogWarning("A feed failed: {Cause}", failed.Failure!.InWords());
                }
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                // A fault here would otherwise stop the whole site.
                log.LogError("The feeds could not be fetched: {Cause}", failure.Message);
            }

            await Task.Delay(TimeSpan.FromDays(1), stoppingToken);
        }
    }
}
