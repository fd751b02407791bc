using System.Net;
using System.Text.Json;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Indices;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Feeds;

/// <summary>Fetches the public feeds. Every failure is a <see cref="FeedException"/>, except the caller's own cancellation.</summary>
internal sealed class FeedClient(HttpClient http, FeedOptions options)
{
    private const int MaxAttempts = 3;

    // Energy-Charts allows two requests a minute, so each asks for much.
    private const int MonthsPerRequest = 12;

    private static readonly TimeSpan UsualRetryWait = TimeSpan.FromSeconds(30);

    /// <summary>A month without all its prices, such as the current one, comes back as incomplete.</summary>
    public async Task<IndexImport> FetchEpexAsync(YearMonth first, YearMonth last, CancellationToken cancellation)
    {
        var months = Enumerable
            .Range(0, Math.Max(0, ((last.Year - first.Year) * 12) + last.Month - first.Month + 1))
            .Select(first.PlusMonths)
            .ToList();
        Dictionary<Instant, decimal?> slots = [];
        foreach (var window in months.Chunk(MonthsPerRequest))
        {
            var path = $"price?bzn=AT&start={window[0].OnDayOfMonth(1):R}&end={window[^1].ToDateInterval().End:R}";
            foreach (
                var (start, price) in await GetAsync(
                    Feed.EnergyCharts,
                    options.EnergyCharts,
                    path,
                    FeedAnswers.Prices,
                    ifNotFound: [],
                    cancellation
                )
            )
            {
                slots[start] = price ?? slots.GetValueOrDefault(start);
            }
        }

        var values = IndexRules
            .FromDays(IndexSeries.EpexAtBase, IndexRules.BasePrices(slots))
            .Values.Where(value => months.Contains(value.Month))
            .ToList();
        return new(values, [.. months.Except(values.Select(value => value.Month))]);
    }

    /// <summary>The whole series. Its newest month is provisional, and so an estimate.</summary>
    public Task<IndexImport> FetchVpiAsync(IndexSeries series, CancellationToken cancellation)
    {
        var file =
            series == IndexSeries.Vpi2020 ? "OGD_vpi20c18_VPI_2020COICOP18_1"
            : series == IndexSeries.Vpi2015 ? "OGD_vpi15c18_VPI_2015COICOP18_1"
            : throw new ArgumentOutOfRangeException(nameof(series), series, null);
        return GetAsync(
            Feed.StatistikAustria,
            options.StatistikAustria,
            $"data/{file}.csv",
            FeedAnswers.Vpi,
            ifNotFound: null,
            cancellation
        );
    }

    /// <summary>The days on which at least one station reported, oldest first.</summary>
    public async Task<IReadOnlyList<DayTemperature>> FetchTemperaturesAsync(
        LocalDate first,
        LocalDate last,
        CancellationToken cancellation
    )
    {
        if (last < first)
        {
            return [];
        }

        var path =
            $"v1/station/historical/klima-v2-1d?parameters=tl_mittel&station_ids={string.Join(',', FeedAnswers.Stations.Keys)}&start={first:R}&end={last:R}&output_format=csv";
        var days = await GetAsync(
            Feed.GeoSphere,
            options.GeoSphere,
            path,
            FeedAnswers.Temperatures,
            ifNotFound: null,
            cancellation
        );
        return days.FindAll(day => day.Date >= first && day.Date <= last);
    }

    private async Task<T> GetAsync<T>(
        Feed feed,
        Uri root,
        string path,
        Func<Stream, T> read,
        T? ifNotFound,
        CancellationToken cancellation
    )
        where T : class
    {
        for (var attempt = 1; ; attempt++)
        {
            TimeSpan wait;
            using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            deadline.CancelAfter(options.Timeout);
            try
            {
                using var answer = await http.GetAsync(
                    new Uri($"{root.AbsoluteUri.TrimEnd('/')}/{path}"),
                    HttpCompletionOption.ResponseHeadersRead,
                    deadline.Token
                );
                if (answer.IsSuccessStatusCode)
                {
                    using var body =
                        answer.Content.Headers.ContentLength > TableFile.MaxBytes
                            ? throw new FeedException(feed, FeedFault.TooLarge)
                            : await TableFile.BufferAsync(
                                await answer.Content.ReadAsStreamAsync(deadline.Token),
                                deadline.Token
                            );
                    return read(body);
                }

                if (answer.StatusCode == HttpStatusCode.NotFound && ifNotFound is not null)
                {
                    return ifNotFound;
                }

                wait = WaitAskedFor(answer)
                    ?? throw new FeedException(feed, FeedFault.Refused, $"{(int)answer.StatusCode}");
            }
            catch (Exception error) when (!cancellation.IsCancellationRequested && FaultOf(error) is { } fault)
            {
                throw new FeedException(feed, fault, inner: error);
            }

            if (attempt == MaxAttempts || wait > options.LongestRetryWait)
            {
                throw new FeedException(feed, FeedFault.Busy);
            }

            await Task.Delay(wait > TimeSpan.Zero ? wait : TimeSpan.Zero, cancellation);
        }
    }

    private static TimeSpan? WaitAskedFor(HttpResponseMessage answer)
    {
        var asked = answer.Headers.RetryAfter?.Delta
            ?? (answer.Headers.RetryAfter?.Date - (answer.Headers.Date ?? DateTimeOffset.UtcNow));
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
            UnreadableFileException { Problem.Cause: FileFault.TooLarge } => FeedFault.TooLarge,
            UnreadableFileException or JsonException or InvalidDataException => FeedFault.Unreadable,
            _ => null,
        };
}
