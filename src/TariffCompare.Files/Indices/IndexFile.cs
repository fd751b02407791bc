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
        var rows = IndexColumns
            .Find(series, TableFinder.Find(file))
            .SelectMany(found => IndexRows.Read(series, found.Table, found.Values))
            .ToList();
        if (!rows.Exists(row => row.Value is not null))
        {
            throw new UnreadableFileException(FileFault.NoValues);
        }

        var hasTimes = rows.DistinctBy(row => WallTime(row).TimeOfDay).Skip(1).Any();
        var isMonthly = !IndexRules.HasRule(series) || (!hasTimes && AreMonths(rows));
        foreach (var row in rows)
        {
            var month = DayOf(row).PlusMonths(!isMonthly && series == IndexSeries.Cegh4Day ? 1 : 0).ToYearMonth();
            if (month < IndexSeries.MonthRange.First || month > IndexSeries.MonthRange.Last)
            {
                throw row.Refusal(FileFault.DateOutOfRange);
            }
        }

        var import = isMonthly
            ? FromMonths(rows)
            : IndexRules.FromDays(
                series,
                hasTimes && series == IndexSeries.EpexAtBase ? IndexRules.BasePrices(Slots(rows)) : DayPrices(rows)
            );
        return import.Values.Count > 0
            ? import
            : throw new UnreadableFileException(
                FileFault.NoCompleteMonth,
                null,
                string.Join(", ", import.IncompleteMonths.Select(month => month.ToString("uuuu-MM", null)))
            );
    }

    // Midnight in Vienna may be written as 23:00 UTC, but a day may also be stamped with midnight UTC.
    private static DateTime WallTime(IndexRow row) =>
        row.Stamp.Is(Spelling.HasOffset) && row.Stamp.Time != row.Stamp.Time.Date
            ? ViennaClock
                .AtOffset(row.Stamp.Time, row.Stamp.OffsetMinutes)
                .InZone(ViennaClock.Zone)
                .ToDateTimeUnspecified()
            : row.Stamp.Time;

    private static LocalDate DayOf(IndexRow row) => LocalDate.FromDateTime(WallTime(row));

    private static bool AreMonths(List<IndexRow> rows) =>
        rows.Exists(row => row.Stamp.Is(Spelling.MonthOnly))
        || rows.Count(row => DayOf(row).Day == 1) * 2 > rows.Count
        || AreMonthEnds(rows);

    private static bool AreMonthEnds(List<IndexRow> rows) =>
        rows.Count > 1 && rows.TrueForAll(row => DayOf(row).PlusDays(1).Day == 1);

    private static IndexImport FromMonths(List<IndexRow> rows)
    {
        var areEnds = AreMonthEnds(rows);
        var months = Distinct(rows, row =>
                areEnds || DayOf(row).Day == 1 ? DayOf(row).ToYearMonth() : throw row.Refusal(FileFault.NotAMonth)
            )
            .OrderBy(month => month.Key)
            .ToList();
        return new(
            [
                .. months
                    .Where(month => month.Value.Value is not null)
                    .Select(month => new ImportedValue(month.Key, month.Value.Value!.Value, month.Value.Basis)),
            ],
            [.. months.Where(month => month.Value.Value is null).Select(month => month.Key)]
        );
    }

    private static Dictionary<Instant, decimal?> Slots(List<IndexRow> rows)
    {
        var times = rows.Select(WallTime).Distinct().Order().ToList();
        var length = times.Zip(times.Skip(1), (one, next) => next - one).Min();
        var areEnds =
            rows[0].IsEnd
            || (
                times[0].TimeOfDay == length
                && times[^1].TimeOfDay == TimeSpan.Zero
                && !(rows[0].Stamp.Is(Spelling.HasOffset) && rows[0].Stamp.OffsetMinutes == 0)
            );
        var clock = new ViennaClock();
        var starts = rows.Select(row =>
            (
                Row: row,
                Start: row.Stamp.Is(Spelling.HasOffset)
                    ? ViennaClock.AtOffset(row.Stamp.Time - (areEnds ? length : TimeSpan.Zero), row.Stamp.OffsetMinutes)
                : areEnds ? clock.Ending(row.Stamp.Time, length)
                : clock.Starting(row.Stamp.Time)
            )
        );

        // The hour that spring skips may be listed, but only without a price.
        var placed = starts
            .Where(slot => slot.Start is not null || slot.Row.Value is not null)
            .Select(slot => KeyValuePair.Create(slot.Start ?? throw slot.Row.Refusal(FileFault.NotADate), slot.Row));
        return Distinct(placed).ToDictionary(slot => slot.Key, slot => slot.Value.Value);
    }

    private static Dictionary<LocalDate, decimal?> DayPrices(List<IndexRow> rows) =>
        Distinct(rows, DayOf).ToDictionary(day => day.Key, day => day.Value.Value);

    private static Dictionary<TKey, IndexRow> Distinct<TKey>(List<IndexRow> rows, Func<IndexRow, TKey> keyOf)
        where TKey : notnull => Distinct(rows.Select(row => KeyValuePair.Create(keyOf(row), row)));

    /// <summary>A row may be repeated, but not contradicted.</summary>
    private static Dictionary<TKey, IndexRow> Distinct<TKey>(IEnumerable<KeyValuePair<TKey, IndexRow>> rows)
        where TKey : notnull
    {
        Dictionary<TKey, IndexRow> distinct = [];
        foreach (var (key, row) in rows)
        {
            if (!distinct.TryGetValue(key, out var earlier) || earlier.Value is null)
            {
                distinct[key] = row;
            }
            else if (row.Value is not null && (row.Value, row.Basis) != (earlier.Value, earlier.Basis))
            {
                throw row.Refusal(FileFault.TwoValues, earlier.Number);
            }
        }

        return distinct;
    }

    // "Jänner 2026: 34,5" or "2026-01 34,5", as typed or copied from a PDF.
    [GeneratedRegex(
        @"^ {0,20}(?<month>[\p{L}0-9][\p{L}0-9./ -]{2,20}?[0-9]{2})[:= ]{1,20}(?<value>-?[0-9]{1,6}(?:[.,][0-9]{1,9})?(?: ?[€\p{L}/]{1,8})?) {0,20}(?=\r?$)",
        RegexOptions.Multiline
    )]
    private static partial Regex TypedLine();
}
