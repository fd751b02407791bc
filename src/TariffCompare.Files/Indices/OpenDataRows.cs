using System.Globalization;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Indices;

/// <summary>
/// Turns Statistik Austria's open-data file of consumer prices, which is all codes, into months and values.
/// </summary>
internal static class OpenDataRows
{
    private const string PeriodHeading = "C-VPIZR-0";
    private const string IndexHeading = "F-VPIMZBM";
    private const string MonthPrefix = "VPIZR-";
    private const string AllGoodsSuffix = "-0";
    private const int MostMonths = 2_000;

    /// <summary>Any other file passes unchanged.</summary>
    public static IEnumerable<TableRow> AsMonths(IEnumerable<TableRow> rows)
    {
        TableRow? heading = null;
        List<TableRow> months = [];
        foreach (var row in rows)
        {
            if (heading is null && row[0].Text == PeriodHeading)
            {
                heading = row;
            }
            else if (heading is null)
            {
                yield return row;
            }
            else if (MonthOfAllGoods(row, heading.Value) is { } month)
            {
                months.Add(month);
            }

            if (months.Count > MostMonths)
            {
                throw new UnreadableFileException(FileFault.TooManyCells);
            }
        }

        if (heading is { } codes)
        {
            yield return codes with
            {
                Cells = [new Cell("Monat"), new Cell($"{IndexHeading} {BaseOf(months)}".Trim())],
            };
            foreach (var month in months)
            {
                yield return month;
            }
        }
    }

    // A month is written VPIZR-202601, and a whole year VPIZR-2026.
    private static TableRow? MonthOfAllGoods(TableRow row, TableRow heading)
    {
        var period = row[0].Text;
        var isMonth =
            period.Length == MonthPrefix.Length + 6 && period.StartsWith(MonthPrefix, StringComparison.Ordinal);
        if (!isMonth || !row[1].Text.EndsWith(AllGoodsSuffix, StringComparison.Ordinal))
        {
            return null;
        }

        var index = Array.FindIndex(heading.Cells, cell => cell.Text == IndexHeading);
        return row with { Cells = [new Cell($"{period[^6..^2]}-{period[^2..]}"), row[index]] };
    }

    /// <summary>The file does not name its base year. But each starts in the January after it, at about 100.</summary>
    private static string BaseOf(List<TableRow> months)
    {
        if (months.Count == 0)
        {
            return "";
        }

        var first = months.MinBy(month => month[0].Text, StringComparer.Ordinal);
        var isNearHundred = Series.NumberField.Read(first[1], out _) is { Number: > 95 and < 108 };
        var hasYear = int.TryParse(first[0].Text.AsSpan(0, 4), CultureInfo.InvariantCulture, out var year);
        var isYearAfterBase = hasYear && year % 5 == 1;
        return isNearHundred && isYearAfterBase ? $"(VPI {year - 1})" : "";
    }
}
