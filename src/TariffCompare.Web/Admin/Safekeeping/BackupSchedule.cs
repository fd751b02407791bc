using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.Options;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Admin.Safekeeping;

/// <summary>
/// Writes each day's backup within an hour of midnight or of the start, and tries hourly if that fails.
/// </summary>
internal sealed class BackupSchedule(
    DailyBackups backups,
    IOptions<BackupOptions> options,
    IClock clock,
    ILogger<BackupSchedule> log
) : BackgroundService
{
    public const string DownloadRoute = "admin/backups/newest";

    public static void MapDownload(IEndpointRouteBuilder site) =>
        site.MapGet(DownloadRoute, SendNewest)
            .RequireAuthorization(new AuthorizeAttribute { Roles = nameof(StaffRole.Admin) })
            .ExcludeFromDescription();

    public static string CauseOf(Exception failure) => Failures.Explain(failure) ?? failure.Message;

    public void WriteIfDue()
    {
        try
        {
            var today = clock.Today();
            if (!backups.List().Exists(backup => backup.Day == today))
            {
                backups.Write(today, options.Value.Keep);
            }
        }
        catch (Exception failure)
        {
            // A fault here would otherwise stop the whole site.
            log.LogError("The daily backup failed: {Cause}", CauseOf(failure));
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (options.Value.Keep > 0)
        {
            WriteIfDue();
            await Task.Delay(TimeSpan.FromHours(1), stoppingToken);
        }
    }

    private static IResult SendNewest(DailyBackups backups, HttpContext context)
    {
        context.Response.Headers.CacheControl = "no-store";
        return backups.List() is [var newest, ..]
            ? Results.File(newest.File.FullName, "application/vnd.sqlite3", newest.File.Name)
            : Results.NotFound();
    }
}
