using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Hosting.Accounts;

/// <summary>
/// While there is no admin, each start prints a new link that creates one. There is no default password.
/// </summary>
internal sealed class FirstAdminLink(
    Staff staff,
    IServer server,
    IHostApplicationLifetime lifetime,
    ILogger<FirstAdminLink> log
) : BackgroundService
{
    private readonly string token = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(24));

    public string Path => $"/account/setup?token={token}";

    public async Task<bool> AcceptsAsync(string? offered) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(offered ?? ""), Encoding.UTF8.GetBytes(token))
        && !await staff.HasAdminAsync();

    // In the background, so that the first page does not wait for it.
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            if (!await staff.HasAdminAsync())
            {
                lifetime.ApplicationStarted.Register(() =>
                    log.LogWarning(
                        "There is no admin yet. Create the first at {Link}",
                        server.Features.Get<IServerAddressesFeature>()?.Addresses.FirstOrDefault() + Path
                    )
                );
            }
        }
        catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
        {
            log.LogError("The users could not be read: {Cause}", Failures.Explain(failure) ?? failure.Message);
        }
    }
}
