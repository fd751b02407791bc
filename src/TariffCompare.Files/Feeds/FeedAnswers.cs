using System.Globalization;
using System.Text.Json;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Indices;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Feeds;

/// <summary>Reads and checks what the feeds answer. Nobody previews these values, so the bounds are tighter than an import's.</summary>
internal static class FeedAnswers
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    public static IReadOnlyDictionary<string, WeatherStation> Stations { get; } =
        new OrderedDictionary<string, WeatherStation>
        {
            ["56"] = WeatherStation.Linz,
            ["30"] = WeatherStation.Graz,
            ["48"] = WeatherStation.Klagenfurt,
            ["105"] = WeatherStation.Wien,
        };

    public static List<(Instant Start, decimal? Price)> Prices(Stream answer)
    {
        if (
            JsonSerializer.Deserialize<PriceAnswer>(answer, Json)
                is not { UnixSeconds: { } starts, Price: { } prices } found
            || starts.Length != prices.Length
            || starts.Any(start => start is < 0 or > uint.MaxValue)
            || found.Unit?.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant() is not (null or "EUR/MWH")
        )
        {
            throw new FeedException(Feed.EnergyCharts, FeedFault.Unreadable);
        }

        return
        [
            .. starts.Zip(prices, (start, price) =>
                (
                    Instant.FromUnixTimeSeconds(start),
                    price is { } value ? Within(Feed.EnergyCharts, value, -1_000, 10_000) : price
                )
            ),
        ];
    }

    public static IndexImport Vpi(Stream answer)
    {
        const Feed Source = Feed.StatistikAustria;
        SortedDictionary<YearMonth, decimal> values = [];
        foreach (var row in Rows(Source, answer, "C-VPIZR-0", "C-VPICOICOP18_5-0", "F-VPIMZBM"))
        {
            // Whole years have four digits.
            if (row is [{ Length: 12 } period, "VPICOICOP18-0", { Length: > 0 } text])
            {
                var value = Within(Source, NumberOf(Source, text), 50, 1_000);
                if (
                    TypedDate.ReadMonth($"{period[6..10]}-{period[10..]}") is not { } month
                    || month < IndexSeries.MonthRange.First
                    || month > IndexSeries.MonthRange.Last
                    || (!values.TryAdd(month, value) && values[month] != value)
                )
                {
                    throw new FeedException(Source, FeedFault.Implausible, period);
                }
            }
        }

        var newest = values.Count > 0 ? values.Keys.Last() : throw new FeedException(Source, FeedFault.Unreadable);
        return new(
            [
                .. values.Select(value => new ImportedValue(
                    value.Key,
                    value.Value,
                    value.Key == newest ? Basis.Estimated : Basis.Published
                )),
            ],
            []
        );
    }

    public static List<DayTemperature> Temperatures(Stream answer)
    {
        const Feed Source = Feed.GeoSphere;
        SortedDictionary<LocalDate, Dictionary<WeatherStation, decimal>> days = [];
        foreach (var row in Rows(Source, answer, "time", "station", "tl_mittel"))
        {
            var day = DateField.Read(row[0]) is { Kind: FieldKind.Date } stamp
                ? LocalDate.FromDateTime(stamp.Time)
                : throw new FeedException(Source, FeedFault.Unreadable);
            if (row[2].Length > 0 && Stations.TryGetValue(row[1], out var station))
            {
                days.TryAdd(day, []);
                days[day][station] = Within(Source, NumberOf(Source, row[2]), -40, 45);
            }
        }

        return [.. days.Select(day => new DayTemperature(day.Key, day.Value))];
    }

    private static IEnumerable<string[]> Rows(Feed feed, Stream answer, params string[] headings)
    {
        int[]? columns = null;
        foreach (var row in TableFile.Rows(answer))
        {
            if (columns is not null)
            {
                yield return Array.ConvertAll(columns, column => row[column].Text);
                continue;
            }

            columns = Array.ConvertAll(headings, heading => Array.FindIndex(row.Cells, cell => cell.Text == heading));
            if (columns.Contains(-1))
            {
                throw new FeedException(feed, FeedFault.Unreadable);
            }
        }
    }

    private static decimal NumberOf(Feed feed, string text) =>
        TypedNumber.Read(text, NumberStyle.Plain) is { IsValid: true } number
            ? number.Value
            : throw new FeedException(feed, FeedFault.Unreadable);

    private static decimal Within(Feed feed, decimal value, decimal least, decimal most) =>
        value >= least && value <= most
            ? value
            : throw new FeedException(feed, FeedFault.Implausible, value.ToString(CultureInfo.InvariantCulture));

    private sealed record PriceAnswer(long[]? UnixSeconds, decimal?[]? Price, string? Unit);
}
