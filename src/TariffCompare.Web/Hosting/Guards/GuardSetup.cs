using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using TariffCompare.Files.Tables;
using TariffCompare.Web.Households.Enquiries;
using TariffCompare.Web.Shared.Parts;

namespace TariffCompare.Web.Hosting.Guards;

/// <summary>What every request passes before it reaches a page or a route.</summary>
internal static class GuardSetup
{
    public static void AddGuards(this IServiceCollection services, ConfigurationManager configuration)
    {
        services.Configure<RateLimitOptions>(configuration.GetSection("RateLimit"));
        services.AddSingleton<RateLimits>().AddSingleton<LiveConnections>().AddSingleton<Uploads>();
        services.AddSingleton<IEnquiryLimit>(provider => provider.GetRequiredService<RateLimits>());
        services.AddAntiforgery(antiforgery =>
        {
            antiforgery.Cookie.Name = "forms";
            antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
            antiforgery.SuppressXFrameOptionsHeader = true;
        });
        services.Configure<KestrelServerOptions>(server =>
        {
            server.AddServerHeader = false;
            server.Limits.MaxRequestBodySize = TableFile.MaxBytes * 2;
        });

        // Only a proxy on this machine, or one that is named, may say who the client is.
        services.Configure<ForwardedHeadersOptions>(forwarded =>
        {
            forwarded.ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto;

            // The header is read from its end, for as long as it names trusted proxies.
            forwarded.ForwardLimit = null;
            foreach (var network in TrustedProxies.Read(configuration))
            {
                forwarded.KnownIPNetworks.Add(network);
            }
        });
    }

    public static void UseGuards(this IApplicationBuilder site) =>
        site.UseForwardedHeaders()
            .Use(SecurityHeaders.AddAsync)
            .UseMiddleware<RateLimits>()
            .Use(PublicPosts.ReadAsync)
            .UseMiddleware<LiveConnections>();

    /// <summary>
    /// Who counts as one client: an IPv4 address, or the /64 network of an IPv6 address, which one household has to
    /// itself.
    /// </summary>
    public static IPAddress Client(this HttpContext context) =>
        context.Connection.RemoteIpAddress switch
        {
            null => IPAddress.None,
            { IsIPv4MappedToIPv6: true } mapped => mapped.MapToIPv4(),
            { AddressFamily: AddressFamily.InterNetworkV6 } address when !IPAddress.IsLoopback(address) => NetworkOf(
                address
            ),
            var address => address,
        };

    private static IPAddress NetworkOf(IPAddress address) => new([.. address.GetAddressBytes()[..8], .. new byte[8]]);
}
