using System.Globalization;
using System.Net;
using System.Threading.RateLimiting;
using Microsoft.Extensions.Options;
using TariffCompare.Web.Api;

namespace TariffCompare.Web.Hosting.Guards;

/// <summary>Answers 429 to a client that asks too often within a minute.</summary>
internal sealed class RateLimits(IOptions<RateLimitOptions> options) : IMiddleware, IDisposable
{
    private static readonly TimeSpan Window = TimeSpan.FromMinutes(1);

    private readonly PartitionedRateLimiter<IPAddress>? api = Limiter(options.Value.PerMinute);
    private readonly PartitionedRateLimiter<IPAddress>? signIns = Limiter(options.Value.SignInsPerMinute);
    private readonly PartitionedRateLimiter<IPAddress>? pages = Limiter(
        options.Value.PagesPerMinute ?? (options.Value.PerMinute == 0 ? 0 : RateLimitOptions.UsualPerMinute)
    );

    public Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        using var lease = LimiterFor(context)?.AttemptAcquire(context.Client());
        if (lease is not { IsAcquired: false })
        {
            return next(context);
        }

        context.Response.Headers.RetryAfter = Window.TotalSeconds.ToString(CultureInfo.InvariantCulture);
        var refusal = ApiRoutes.Covers(context.Request)
            ? Results.Problem(T("Layout.TooManyRequests"), statusCode: StatusCodes.Status429TooManyRequests)
            : Results.Text(T("Layout.TooManyRequests"), statusCode: StatusCodes.Status429TooManyRequests);
        return refusal.ExecuteAsync(context);
    }

    public void Dispose()
    {
        api?.Dispose();
        signIns?.Dispose();
        pages?.Dispose();
    }

    private static PartitionedRateLimiter<IPAddress>? Limiter(int perMinute) =>
        perMinute == 0
            ? null
            : PartitionedRateLimiter.Create<IPAddress, IPAddress>(client =>
                RateLimitPartition.GetFixedWindowLimiter(client, _ =>
                    new() { PermitLimit = perMinute, Window = Window }
                )
            );

    private PartitionedRateLimiter<IPAddress>? LimiterFor(HttpContext context) =>
        context.Request.Path.StartsWithSegments("/api/v1") ? api
        : HttpMethods.IsPost(context.Request.Method) && context.Request.Path.StartsWithSegments("/account") ? signIns
        : context.GetEndpoint()?.Metadata.GetMetadata<Microsoft.AspNetCore.Components.Endpoints.ComponentTypeMetadata>()
            is not null
            ? pages
        : null;
}
