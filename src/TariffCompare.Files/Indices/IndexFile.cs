using System.Text.RegularExpressions;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Indices;

/// <summary>Reads a series' monthly values, or the prices that its rule reduces to them.</summary>
internal static partial class IndexFile
{
    /// <exception cref="UnreadableFileException"/>
    public static IndexImport Read(IndexSeries series, Stream file) => Read(series, TableFile.Rows(file));

    /// <exception cref="UnreadableFileException"/>
    public static IndexImport ReadText(IndexSeries series, string pasted) =>
        Read(series, TableFile.Rows(TypedLine().Replace(pasted, "${month}\t${value}")));

    private static IndexImport Read(IndexSeries series, IEnumerable<TableRow> file)
    {
        var columns = IndexColumns.Find(series, TableFinder.Find(OpenDataRows.AsMonths(file)));
        var rows = columns.SelectMany(column => IndexRows.Read(series, column.Table, column.Values)).ToList();

        var forecasts = rows.Where(row => row.Finality == Finality.Forecast).Select(row => row.Day.ToYearMonth());
        List<YearMonth> forecastMonths = [.. forecasts.Distinct().Order()];
        rows.RemoveAll(row => row.Finality == Finality.Forecast);
        if (!rows.Exists(row => row.Value is not null))
        {
            throw new UnreadableFileException(forecastMonths.Count > 0 ? FileFault.OnlyForecasts : FileFault.NoValues);
        }

        var import = ToMonths(series, rows);
        if (import.Values.Count == 0)
        {
            var lacking = import.MissingDays.Concat(import.ZeroDays);
            throw new UnreadableFileException(FileFault.NoCompleteMonth, value: DayRuns.InDigits(lacking));
        }

        return import with
        {
            Columns = [.. columns.Select(column => column.Values.Name).Distinct()],
            ForecastMonths = forecastMonths,
        };
    }

    private static IndexImport ToMonths(IndexSeries series, List<IndexRow> rows)
    {
        var hasTimes = rows.DistinctBy(row => row.WallTime.TimeOfDay).Skip(1).Any();
        var isMonthly = !IndexRules.HasRule(series) || (!hasTimes && AreMonths(rows));
        foreach (var row in rows)
        {
            var month = isMonthly ? row.Day.ToYearMonth() : IndexRules.MonthPricedBy(series, row.Day);
            if (!IndexRules.IsInRange(month))
            {
                throw row.Refusal(FileFault.DateOutOfRange);
            }
        }

        if (isMonthly)
        {
            return FromMonths(rows);
        }

        var areSlots = hasTimes && series == IndexSeries.EpexAtBase;
        var import = areSlots ? IndexRules.FromSlots(Slots(rows)) : IndexRules.FromDays(series, PricesByDay(rows));
        return WithEstimates(import, series, rows);
    }

    /// <summary>One provisional price makes its month an estimate, and its day's hours are not kept.</summary>
    private static IndexImport WithEstimates(IndexImport import, IndexSeries series, List<IndexRow> rows)
    {
        var provisional = rows.Where(row => row.Basis == Basis.Estimated);
        var months = provisional.Select(row => IndexRules.MonthPricedBy(series, row.Day)).ToHashSet();
        var values = import.Values.Select(value =>
            months.Contains(value.Month) ? value with { Basis = Basis.Estimated } : value
        );
        var finalHours = import.Hours.ExceptBy(provisional.Select(row => row.Day), day => day.Day);
        return import with { Values = [.. values], Hours = [.. finalHours] };
    }

    private static bool AreMonths(List<IndexRow> rows)
    {
        var namesAMonth = rows.Exists(row => row.Stamp.Is(Spelling.MonthOnly));
        var areMostlyFirstDays = rows.Count(row => row.Day.Day == 1) * 2 > rows.Count;
        return namesAMonth || areMostlyFirstDays || AreMonthEnds(rows);
    }

    private static bool AreMonthEnds(List<IndexRow> rows) =>
        rows.Count > 1 && rows.TrueForAll(row => row.Day.PlusDays(1).Day == 1);

    private static IndexImport FromMonths(List<IndexRow> rows)
    {
        var areEnds = AreMonthEnds(rows);
        List<ImportedValue> values = [];
        List<YearMonth> empty = [];
        foreach (var (month, row) in Distinct(rows, MonthOf).OrderBy(pair => pair.Key))
        {
            if (row.Value is { } value)
            {
                values.Add(new ImportedValue(month, value, row.Basis));
            }
            else
            {
                empty.Add(month);
            }
        }

        return new IndexImport(values, empty);

        YearMonth MonthOf(IndexRow row) =>
            areEnds || row.Day.Day == 1 ? row.Day.ToYearMonth() : throw row.Refusal(FileFault.NotAMonth);
    }

    private static Dictionary<LocalDate, decimal?> PricesByDay(List<IndexRow> rows) =>
        Distinct(rows, row => row.Day).ToDictionary(day => day.Key, day => day.Value.Value);

    /// <summary>The prices of hours or their parts, by the instant at which each starts.</summary>
    private static Dictionary<Instant, decimal?> Slots(List<IndexRow> rows) =>
        Distinct(WithStarts(rows)).ToDictionary(slot => slot.Key, slot => slot.Value.Value);

    private static IEnumerable<(Instant, IndexRow)> WithStarts(List<IndexRow> rows)
    {
        var times = rows.Select(row => row.WallTime).Distinct().Order().ToList();
        var length = times.Zip(times.Skip(1), (one, next) => next - one).Min();
        var endsAtMidnight = times[0].TimeOfDay == length && times[^1].TimeOfDay == TimeSpan.Zero;
        var isInUtc = rows[0].HasOffset && rows[0].Stamp.OffsetMinutes == 0;
        var areEnds = rows[0].IsEnd || (endsAtMidnight && !isInUtc);

        var clock = new ViennaClock();
        foreach (var row in rows)
        {
            if (StartOf(row) is { } start)
            {
                yield return (start, row);
            }
            else if (row.Value is not null)
            {
                // The hour that spring skips may be listed, but only without a price.
                throw row.Refusal(FileFault.NotADate);
            }
        }

        Instant? StartOf(IndexRow row)
        {
            var time = row.Stamp.Time;
            if (row.HasOffset)
            {
                return ViennaClock.AtOffset(areEnds ? time - length : time, row.Stamp.OffsetMinutes);
            }

            return areEnds ? clock.Ending(time, length) : clock.Starting(time);
        }
    }

    private static Dictionary<TKey, IndexRow> Distinct<TKey>(List<IndexRow> rows, Func<IndexRow, TKey> keyOf)
        where TKey : notnull => Distinct(rows.Select(row => (keyOf(row), row)));

    /// <summary>A row may be repeated, but not contradicted.</summary>
    private static Dictionary<TKey, IndexRow> Distinct<TKey>(IEnumerable<(TKey Key, IndexRow Row)> rows)
        where TKey : notnull
    {
        Dictionary<TKey, IndexRow> distinct = [];
        foreach (var (key, row) in rows)
        {
            if (!distinct.TryGetValue(key, out var earlier) || earlier.Value is null)
            {
                distinct[key] = row;
            }
            else if (row.Value is not null && (row.Value != earlier.Value || row.Basis != earlier.Basis))
            {
                throw row.Refusal(FileFault.TwoValues, earlier.Number);
            }
        }

        return distinct;
    }

    // "Jänner 2026: 34,5" or "2026-01 34,5", as typed or copied from a PDF.
    [GeneratedRegex(
        @"^ {0,20}(?<month>[\p{L}0-9][\p{L}0-9./ -]{2,20}?[0-9]{2})[:= ]{1,20}"
            + @"(?<value>-?[0-9]{1,6}(?:[.,][0-9]{1,9})?(?: ?[€\p{L}/]{1,8})?) {0,20}(?=\r?$)",
        RegexOptions.Multiline
    )]
    private static partial Regex TypedLine();
}
