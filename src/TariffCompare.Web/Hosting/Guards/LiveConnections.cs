using System.Net;
using Microsoft.AspNetCore.Components.Server;
using Microsoft.Extensions.Options;

namespace TariffCompare.Web.Hosting.Guards;

/// <summary>
/// Each live page holds memory on the server, so their number is limited. Past the limit, a household's page is
/// sent without a connection; one that is refused stays as it was prerendered. The forms of both still work.
/// </summary>
internal sealed class LiveConnections(IOptions<RateLimitOptions> options) : IMiddleware
{
    private readonly Dictionary<IPAddress, int> openByClient = [];

    public int Open { get; private set; }

    /// <summary>A page that lost its connection is soon forgotten, since it can come back from its URL.</summary>
    public static void LimitDisconnected(CircuitOptions circuits)
    {
        circuits.DisconnectedCircuitMaxRetained = 100;
        circuits.DisconnectedCircuitRetentionPeriod = TimeSpan.FromMinutes(3);
        circuits.PersistedCircuitInMemoryMaxRetained = 100;
    }

    public bool HasRoomFor(IPAddress client)
    {
        lock (openByClient)
        {
            var limits = options.Value;
            var own = openByClient.GetValueOrDefault(client);
            var siteIsFull = limits.OpenPages > 0 && Open >= limits.OpenPages;
            var clientHasEnough = limits.OpenPagesPerClient > 0 && own >= limits.OpenPagesPerClient;
            return !siteIsFull && !clientHasEnough;
        }
    }

    public Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        var isForCircuit = string.Equals(
            request.Path.Value?.TrimEnd('/'),
            "/_blazor",
            StringComparison.OrdinalIgnoreCase
        );
        var endsAtOnce = HttpMethods.IsPost(request.Method) || HttpMethods.IsDelete(request.Method);
        return isForCircuit && !endsAtOnce ? HoldAsync(context, next) : next(context);
    }

    // A live page is one request that lasts as long as it does: its web socket, or its current long poll.
    private async Task HoldAsync(HttpContext context, RequestDelegate next)
    {
        var client = context.Client();
        if (!TryEnter(client))
        {
            await Results
                .Text(T("Layout.TooManyRequests"), statusCode: StatusCodes.Status429TooManyRequests)
                .ExecuteAsync(context);
            return;
        }

        try
        {
            await next(context);
        }
        finally
        {
            Leave(client);
        }
    }

    private bool TryEnter(IPAddress client)
    {
        lock (openByClient)
        {
            if (!HasRoomFor(client))
            {
                return false;
            }

            openByClient[client] = openByClient.GetValueOrDefault(client) + 1;
            Open++;
            return true;
        }
    }

    private void Leave(IPAddress client)
    {
        lock (openByClient)
        {
            Open--;
            if (--openByClient[client] == 0)
            {
                openByClient.Remove(client);
            }
        }
    }
}
