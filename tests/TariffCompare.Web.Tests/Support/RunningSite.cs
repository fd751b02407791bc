using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using NodaTime.Testing;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;
using TariffCompare.Web.Hosting;

namespace TariffCompare.Web.Tests.Support;

/// <summary>The real site on a loopback port, with a store of its own and 21 December 2026 as today.</summary>
public class RunningSite : IAsyncLifetime
{
    public const string Password = "only for these tests";

    private WebApplication site = null!;
    private int users;

    public string Home { get; } = Directory.CreateTempSubdirectory("tariffcompare-").FullName;

    public FakeClock Clock { get; } = new(Instant.FromUtc(2026, 12, 21, 9, 0));

    /// <summary>Further configuration, as <c>--Key=value</c>.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    public string FiguresFolder { get; init; } = FrozenFigures.Sheets.Folder;

    public string Url => site.Urls.Single();

    /// <summary>Keeps no cookies and follows no redirect.</summary>
    public HttpClient Http { get; private set; } = null!;

    public IServiceProvider Services => site.Services;

    public async ValueTask InitializeAsync()
    {
        site = await Site.BuildAsync(
            [
                "--urls=http://127.0.0.1:0",
                $"--{DataHome.Setting}={Home}",
                $"--{FigureFiles.Setting}={FiguresFolder}",
                "--Logging:LogLevel:Microsoft.Hosting.Lifetime=Warning",
                "--Logging:LogLevel:TariffCompare=Error",
                "--RateLimit:PerMinute=0",
                "--RateLimit:SignInsPerMinute=0",
                "--Backups:Keep=0",
                "--Feeds:RetryPause=0",
                // Nothing listens there, so that no test can reach a real feed by mistake.
                "--Feeds:EnergyCharts=http://127.0.0.1:9/",
                "--Feeds:StatistikAustria=http://127.0.0.1:9/",
                "--Feeds:GeoSphere=http://127.0.0.1:9/",
                "--Feeds:Energietools=http://127.0.0.1:9/",
                .. Settings,
            ],
            services => services.AddSingleton<NodaTime.IClock>(Clock)
        );
        await site.StartAsync();
        Http = new(
            new HttpClientHandler
            {
                AllowAutoRedirect = false,
                UseCookies = false,
                UseProxy = false,
            }
        )
        {
            BaseAddress = new(Url),
        };
    }

    /// <summary>A new user with <see cref="Password"/>; returns the address.</summary>
    internal async Task<string> AddUserAsync(StaffRole role) =>
        (
            await Services
                .GetRequiredService<Staff>()
                .AddAsync(
                    Actor.CommandLine,
                    $"{role}-{Interlocked.Increment(ref users)}@example.org".ToLowerInvariant(),
                    role,
                    Password
                )
        ).Email!;

    public async ValueTask DisposeAsync()
    {
        var database = Services.GetRequiredService<StoreDatabase>();
        Http.Dispose();
        await site.StopAsync();
        await site.DisposeAsync();
        database.CloseConnections();
        Directory.Delete(Home, recursive: true);
        GC.SuppressFinalize(this);
    }
}
