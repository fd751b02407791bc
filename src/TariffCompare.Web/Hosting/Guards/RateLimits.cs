using System.Globalization;
using System.Net;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.Extensions.Options;
using TariffCompare.Web.Api;
using TariffCompare.Web.Households.Enquiries;

namespace TariffCompare.Web.Hosting.Guards;

/// <summary>Answers 429 to a client that asks too often within a minute.</summary>
internal sealed class RateLimits(IOptions<RateLimitOptions> options) : IMiddleware, IEnquiryLimit, IDisposable
{
    private static readonly TimeSpan Window = TimeSpan.FromMinutes(1);

    private readonly PartitionedRateLimiter<IPAddress>? api = Limiter(options.Value.PerMinute);
    private readonly PartitionedRateLimiter<IPAddress>? signIns = Limiter(options.Value.SignInsPerMinute);
    private readonly PartitionedRateLimiter<IPAddress>? pages = Limiter(options.Value.PagesPerMinuteOrDefault);
    private readonly PartitionedRateLimiter<IPAddress>? enquiries = Limiter(
        options.Value.QuoteRequestsPerHour,
        TimeSpan.FromHours(1)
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

    public bool Allows(HttpContext context)
    {
        using var lease = enquiries?.AttemptAcquire(context.Client());
        return lease is not { IsAcquired: false };
    }

    public void Dispose()
    {
        api?.Dispose();
        signIns?.Dispose();
        pages?.Dispose();
        enquiries?.Dispose();
    }

    private static PartitionedRateLimiter<IPAddress>? Limiter(int permits, TimeSpan? window = null) =>
        permits == 0
            ? null
            : PartitionedRateLimiter.Create<IPAddress, IPAddress>(client =>
                RateLimitPartition.GetFixedWindowLimiter(client, _ => new FixedWindowRateLimiterOptions
                {
                    PermitLimit = permits,
                    Window = window ?? Window,
                })
            );

    private PartitionedRateLimiter<IPAddress>? LimiterFor(HttpContext context)
    {
        var request = context.Request;
        if (request.Path.StartsWithSegments("/api/v1"))
        {
            return api;
        }

        if (HttpMethods.IsPost(request.Method) && request.Path.StartsWithSegments("/account"))
        {
            return signIns;
        }

        var isPage = context.GetEndpoint()?.Metadata.GetMetadata<ComponentTypeMetadata>() is not null;
        return isPage ? pages : null;
    }
}
