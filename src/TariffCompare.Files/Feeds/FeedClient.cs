using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Reading;
using TariffCompare.Files.Indices;

namespace TariffCompare.Files.Feeds;

/// <param name="IsDeprecated">The feed said so, and its next version did not answer.</param>
internal sealed record EpexMonths(IndexImport Import, bool IsDeprecated);

/// <summary>
/// Fetches the public feeds. Every failure is a <see cref="FeedException"/>, except the caller's own cancellation.
/// </summary>
internal sealed class FeedClient(HttpClient http, FeedOptions options)
{
    // Energy-Charts allows two requests a minute, so each asks for much.
    private const int MonthsPerRequest = 12;

    private static readonly Dictionary<IndexSeries, string> VpiFiles = new()
    {
        [IndexSeries.Vpi2020] = "OGD_vpi20c18_VPI_2020COICOP18_1",
        [IndexSeries.Vpi2015] = "OGD_vpi15c18_VPI_2015COICOP18_1",
    };

    private FeedRequests EnergyCharts => new(Feed.EnergyCharts, options.EnergyCharts, http, options);

    private FeedRequests StatistikAustria => new(Feed.StatistikAustria, options.StatistikAustria, http, options);

    private FeedRequests GeoSphere => new(Feed.GeoSphere, options.GeoSphere, http, options);

    private FeedRequests Energietools => new(Feed.Energietools, options.Energietools, http, options);

    /// <summary>A month without all its prices, such as the current one, comes back as incomplete.</summary>
    public async Task<EpexMonths> FetchEpexAsync(YearMonth first, YearMonth last, CancellationToken cancellation)
    {
        var monthCount = Math.Max(0, last.Ordinal() - first.Ordinal() + 1);
        var months = Enumerable.Range(0, monthCount).Select(first.PlusMonths).ToList();
        var answers = await FetchWindowsAsync(months, cancellation);
        Dictionary<Instant, decimal?> slots = [];
        foreach (var (start, price) in answers.SelectMany(answer => answer.Slots))
        {
            slots[start] = price ?? slots.GetValueOrDefault(start);
        }

        var means = IndexRules.FromSlots(slots);
        var values = means.Values.Where(value => months.Contains(value.Month)).ToList();
        var incomplete = months.Except(values.Select(value => value.Month)).ToList();
        var hours = means.Hours.Where(day => months.Contains(day.Day.ToYearMonth()));
        var import = new IndexImport(values, incomplete) { Hours = [.. hours] };
        return new EpexMonths(import, answers.Exists(answer => answer.IsDeprecated));
    }

    /// <summary>The whole series. Its newest month is provisional, and so an estimate.</summary>
    public Task<IndexImport> FetchVpiAsync(IndexSeries series, CancellationToken cancellation) =>
        StatistikAustria.GetAsync($"data/{VpiFiles[series]}.csv", FeedAnswers.Vpi, cancellation);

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

        var stations = string.Join(',', FeedAnswers.Stations.Keys);
        var query = $"parameters=tl_mittel&station_ids={stations}&start={first:R}&end={last:R}&output_format=csv";
        var path = $"v1/station/historical/klima-v2-1d?{query}";
        var days = await GeoSphere.GetAsync(path, FeedAnswers.Temperatures, cancellation);
        return days.FindAll(day => day.Date >= first && day.Date <= last);
    }

    /// <summary>The electricity offers that energietools read from suppliers' websites last night.</summary>
    public async Task<MarketList> FetchOffersAsync(Suppliers suppliers, CancellationToken cancellation)
    {
        var list = await Energietools.GetAsync("catalog.json", Read, cancellation);

        // Other shapes are trusted with more, such as new offers.
        return list.Shape == ListShape.Energietools
            ? list
            : throw new FeedException(Feed.Energietools, FeedFault.Unreadable);

        MarketList Read(Stream answer) => MarketListFile.Read(MarketListFile.BytesOf(answer), suppliers);
    }

    private static bool IsGone(FeedException failure) =>
        failure is { Cause: FeedFault.Refused, Detail: "404" or "410" };

    // Energy-Charts also answers 404 for a window without prices, so that fails only if no window has any.
    private async Task<List<PriceAnswer>> FetchWindowsAsync(List<YearMonth> months, CancellationToken cancellation)
    {
        List<PriceAnswer> answers = [];
        FeedException? gone = null;
        foreach (var window in months.Chunk(MonthsPerRequest))
        {
            var path = $"price?bzn=AT&start={window[0].OnDayOfMonth(1):R}&end={window[^1].ToDateInterval().End:R}";
            try
            {
                answers.Add(await FetchPricesAsync(path, cancellation));
            }
            catch (FeedException failure) when (IsGone(failure))
            {
                gone = failure;
            }
        }

        return answers.Count == 0 && gone is not null ? throw gone : answers;
    }

    /// <summary>
    /// Asks version 2 once version 1 is gone or deprecated. If that fails too, version 1's word stands.
    /// </summary>
    private async Task<PriceAnswer> FetchPricesAsync(string path, CancellationToken cancellation)
    {
        try
        {
            var answer = await EnergyCharts.GetAsync(path, PriceAnswer.Read, cancellation);
            return answer.IsDeprecated ? await TryVersion2Async(path, cancellation) ?? answer : answer;
        }
        catch (FeedException failure) when (IsGone(failure))
        {
            if (await TryVersion2Async(path, cancellation) is { } answer)
            {
                return answer;
            }

            throw;
        }
    }

    private async Task<PriceAnswer?> TryVersion2Async(string path, CancellationToken cancellation)
    {
        try
        {
            var answer = await EnergyCharts.GetAsync($"v2/{path}", PriceAnswer.Read, cancellation);
            return answer.Slots.Count > 0 ? answer : null;
        }
        catch (FeedException)
        {
            return null;
        }
    }
}
