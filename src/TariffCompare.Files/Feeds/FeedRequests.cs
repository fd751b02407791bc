using System.Net;
using System.Net.Http.Headers;
using System.Text.Json;
using Microsoft.Extensions.Http.Resilience;
using Polly;
using Polly.Timeout;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Feeds;

/// <summary>
/// Asks one feed, tries again after a passing fault, and makes each failure a <see cref="FeedException"/>.
/// </summary>
internal sealed class FeedRequests(Feed feed, Uri root, HttpClient http, FeedOptions options)
{
    private const int MostRetries = 2;

    // Energy-Charts allows two requests a minute.
    private static readonly TimeSpan UsualWaitWhenBusy = TimeSpan.FromSeconds(30);

    private static readonly ProductInfoHeaderValue UserAgent = new(
        "TariffCompare",
        typeof(FeedRequests).Assembly.GetName().Version!.ToString(2)
    );

    public async Task<T> GetAsync<T>(string path, Func<Stream, T> read, CancellationToken cancellation)
    {
        var address = new Uri($"{root.AbsoluteUri.TrimEnd('/')}/{path}");
        try
        {
            using var answer = await Pipeline().ExecuteAsync(deadline => AskAsync(address, deadline), cancellation);
            if (!answer.IsSuccessStatusCode)
            {
                var fault = WaitAskedFor(answer) is null ? FeedFault.Refused : FeedFault.Busy;
                throw new FeedException(feed, fault, $"{(int)answer.StatusCode}");
            }

            return read(await answer.Content.ReadAsStreamAsync(cancellation));
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested && FaultOf(error) is { } fault)
        {
            throw new FeedException(feed, fault, inner: error);
        }
    }

    private static TimeSpan? WaitAskedFor(HttpResponseMessage? answer)
    {
        var retry = answer?.Headers.RetryAfter;
        var answeredAt = answer?.Headers.Date ?? DateTimeOffset.UtcNow;
        var asked = retry?.Delta ?? (retry?.Date - answeredAt);
        return answer?.StatusCode switch
        {
            HttpStatusCode.TooManyRequests => asked ?? UsualWaitWhenBusy,
            HttpStatusCode.ServiceUnavailable => asked,
            _ => null,
        };
    }

    private static FeedFault? FaultOf(Exception error) =>
        error switch
        {
            TimeoutRejectedException or OperationCanceledException => FeedFault.TimedOut,
            HttpRequestException or IOException or NotSupportedException or InvalidOperationException =>
                FeedFault.Unreachable,
            UnreadableFileException { Problem.Cause: FileFault.TooLarge or FileFault.ListTooLarge } =>
                FeedFault.TooLarge,
            UnreadableFileException or JsonException or InvalidDataException => FeedFault.Unreadable,
            _ => null,
        };

    private ResiliencePipeline<HttpResponseMessage> Pipeline()
    {
        var retries = new HttpRetryStrategyOptions
        {
            MaxRetryAttempts = MostRetries,
            Delay = options.RetryPause,
            ShouldHandle = attempt => ValueTask.FromResult(IsWorthRetrying(attempt.Outcome)),
            DelayGenerator = attempt => ValueTask.FromResult(WaitAskedFor(attempt.Outcome.Result)),
        };
        return new ResiliencePipelineBuilder<HttpResponseMessage>()
            .AddRetry(retries)
            .AddTimeout(options.Timeout)
            .Build();
    }

    // An admin may be waiting, so neither silence nor a long pause is sat through again.
    private bool IsWorthRetrying(Outcome<HttpResponseMessage> outcome)
    {
        var takesTooLong =
            outcome.Exception is TimeoutRejectedException || WaitAskedFor(outcome.Result) > options.LongestRetryWait;
        var isPassing = outcome.Exception is IOException || HttpClientResiliencePredicates.IsTransient(outcome);
        return isPassing && !takesTooLong;
    }

    /// <summary>A successful answer comes with its body in memory, so that the deadline covers the last byte.</summary>
    private async ValueTask<HttpResponseMessage> AskAsync(Uri address, CancellationToken deadline)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        request.Headers.UserAgent.Add(UserAgent);
        var answer = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, deadline);
        if (!answer.IsSuccessStatusCode)
        {
            return answer;
        }

        using (answer)
        {
            if (answer.Content.Headers.ContentLength > TableFile.MaxBytes)
            {
                throw new FeedException(feed, FeedFault.TooLarge);
            }

            var body = await TableFile.BufferAsync(await answer.Content.ReadAsStreamAsync(deadline), deadline);
            return new HttpResponseMessage(answer.StatusCode) { Content = new StreamContent(body) };
        }
    }
}
