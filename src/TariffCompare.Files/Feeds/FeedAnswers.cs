using System.Globalization;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Indices;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Feeds;

/// <summary>
/// Reads and checks what the feeds answer. Nobody previews these values, so the bounds are tighter than an import's.
/// </summary>
internal static class FeedAnswers
{
    public static IReadOnlyDictionary<string, WeatherStation> Stations { get; } =
        new OrderedDictionary<string, WeatherStation>
        {
            ["56"] = WeatherStation.Linz,
            ["30"] = WeatherStation.Graz,
            ["48"] = WeatherStation.Klagenfurt,
            ["105"] = WeatherStation.Wien,
        };

    public static IndexImport Vpi(Stream answer)
    {
        var points = VpiByMonth(answer);
        if (points.Count == 0)
        {
            throw new FeedException(Feed.StatistikAustria, FeedFault.Unreadable);
        }

        var provisional = points.Keys.Last();
        List<ImportedValue> values = [];
        foreach (var (month, value) in points)
        {
            values.Add(new ImportedValue(month, value, month == provisional ? Basis.Estimated : Basis.Published));
        }

        return new IndexImport(values, IncompleteMonths: []);
    }

    public static List<DayTemperature> Temperatures(Stream answer)
    {
        const Feed Source = Feed.GeoSphere;
        SortedDictionary<LocalDate, Dictionary<WeatherStation, decimal>> days = [];
        foreach (var row in Rows(Source, answer, "time", "station", "tl_mittel"))
        {
            var stamp = DateField.Read(row[0]);
            if (stamp is not { Kind: FieldKind.Date } date)
            {
                throw new FeedException(Source, FeedFault.Unreadable);
            }

            if (row is [_, var stationId, { Length: > 0 } mean] && Stations.TryGetValue(stationId, out var station))
            {
                var celsius = NumberOf(Source, mean);
                RequireWithin(Source, celsius, -40, 45);
                var day = LocalDate.FromDateTime(date.Time);
                days.TryAdd(day, []);
                days[day][station] = celsius;
            }
        }

        return [.. days.Select(day => new DayTemperature(day.Key, day.Value))];
    }

    private static SortedDictionary<YearMonth, decimal> VpiByMonth(Stream answer)
    {
        const Feed Source = Feed.StatistikAustria;
        const string AllGoods = "VPICOICOP18-0";
        SortedDictionary<YearMonth, decimal> values = [];
        foreach (var row in Rows(Source, answer, "C-VPIZR-0", "C-VPICOICOP18_5-0", "F-VPIMZBM"))
        {
            // A month is written VPIZR-202601, and a whole year VPIZR-2026.
            if (row is not [{ Length: 12 } period, AllGoods, { Length: > 0 } text])
            {
                continue;
            }

            var value = NumberOf(Source, text);
            RequireWithin(Source, value, 50, 1_000);
            if (TypedDate.ReadMonth($"{period[6..10]}-{period[10..]}") is not { } month)
            {
                throw new FeedException(Source, FeedFault.Implausible, period);
            }

            var contradictsEarlierRow = values.TryGetValue(month, out var earlier) && earlier != value;
            if (!IndexRules.IsInRange(month) || contradictsEarlierRow)
            {
                throw new FeedException(Source, FeedFault.Implausible, period);
            }

            values.TryAdd(month, value);
        }

        return values;
    }

    /// <summary>Of each row below the first, the cells under <paramref name="headings"/>.</summary>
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

    public static void RequireWithin(Feed feed, decimal value, decimal least, decimal most)
    {
        if (value < least || value > most)
        {
            throw new FeedException(feed, FeedFault.Implausible, value.ToString(CultureInfo.InvariantCulture));
        }
    }
}
