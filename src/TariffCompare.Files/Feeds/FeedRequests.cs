using System.Net;
using System.Text.Json;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Feeds;

/// <summary>Asks one feed, waits when it is busy, and makes each failure a <see cref="FeedException"/>.</summary>
internal sealed class FeedRequests(Feed feed, Uri root, HttpClient http, FeedOptions options)
{
    private const int MaxAttempts = 3;

    private static readonly TimeSpan UsualRetryWait = TimeSpan.FromSeconds(30);

    /// <param name="ifNotFound">What status 404 stands for; null if it is a failure.</param>
    public async Task<T> GetAsync<T>(string path, Func<Stream, T> read, T? ifNotFound, CancellationToken cancellation)
        where T : class
    {
        var address = new Uri($"{root.AbsoluteUri.TrimEnd('/')}/{path}");
        for (var attempt = 1; ; attempt++)
        {
            var (answer, wait) = await TryOnceAsync(address, read, ifNotFound, cancellation);
            if (answer is not null)
            {
                return answer;
            }

            if (attempt == MaxAttempts || wait > options.LongestRetryWait)
            {
                throw new FeedException(feed, FeedFault.Busy);
            }

            await Task.Delay(wait > TimeSpan.Zero ? wait : TimeSpan.Zero, cancellation);
        }
    }

    /// <summary>The answer, or else the pause that the feed asks for.</summary>
    private async Task<(T? Answer, TimeSpan Wait)> TryOnceAsync<T>(
        Uri address,
        Func<Stream, T> read,
        T? ifNotFound,
        CancellationToken cancellation
    )
        where T : class
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(options.Timeout);
        try
        {
            using var answer = await http.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, deadline.Token);
            if (answer.IsSuccessStatusCode)
            {
                using var body = await BodyOfAsync(answer, deadline.Token);
                return (read(body), TimeSpan.Zero);
            }

            if (answer.StatusCode == HttpStatusCode.NotFound && ifNotFound is not null)
            {
                return (ifNotFound, TimeSpan.Zero);
            }

            if (WaitAskedFor(answer) is { } wait)
            {
                return (null, wait);
            }

            throw new FeedException(feed, FeedFault.Refused, $"{(int)answer.StatusCode}");
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested && FaultOf(error) is { } fault)
        {
            throw new FeedException(feed, fault, inner: error);
        }
    }

    private async Task<MemoryStream> BodyOfAsync(HttpResponseMessage answer, CancellationToken deadline)
    {
        if (answer.Content.Headers.ContentLength > TableFile.MaxBytes)
        {
            throw new FeedException(feed, FeedFault.TooLarge);
        }

        var body = await answer.Content.ReadAsStreamAsync(deadline);
        return await TableFile.BufferAsync(body, deadline);
    }

    private static TimeSpan? WaitAskedFor(HttpResponseMessage answer)
    {
        var retry = answer.Headers.RetryAfter;
        var answeredAt = answer.Headers.Date ?? DateTimeOffset.UtcNow;
        var asked = retry?.Delta ?? (retry?.Date - answeredAt);
        return answer.StatusCode switch
        {
            HttpStatusCode.TooManyRequests => asked ?? UsualRetryWait,
            HttpStatusCode.ServiceUnavailable => asked,
            _ => null,
        };
    }

    private static FeedFault? FaultOf(Exception error) =>
        error switch
        {
            OperationCanceledException => FeedFault.TimedOut,
            HttpRequestException or IOException or NotSupportedException or InvalidOperationException =>
                FeedFault.Unreachable,
            UnreadableFileException { Problem.Cause: FileFault.TooLarge or FileFault.ListTooLarge } =>
                FeedFault.TooLarge,
            UnreadableFileException or JsonException or InvalidDataException => FeedFault.Unreadable,
            _ => null,
        };
}
