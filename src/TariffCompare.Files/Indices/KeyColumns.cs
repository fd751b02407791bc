using TariffCompare.Engine.Market;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Indices;

/// <summary>The columns that say which area, auction or series each row is of.</summary>
internal static class KeyColumns
{
    public static List<Column> In(DatedTable table) => [.. table.Columns.Where(IsKey)];

    public static bool IsKey(Column column) =>
        column.Kind switch
        {
            FieldKind.Text => column.Says(Vocabulary.MarketKey)
                || column.Says(Vocabulary.CountryHeading)
                || column.Texts.Any(IsBiddingZone),
            FieldKind.Number => column.Says(Vocabulary.BaseYearHeading)
                || (column.Says(Vocabulary.Sequence) && !column.Says(Vocabulary.Price)),
            _ => false,
        };

    /// <summary>Those of the rows that are not of another series.</summary>
    /// <exception cref="UnreadableFileException">All are.</exception>
    public static List<int> RowsOf(IndexSeries series, DatedTable table, List<int> rows)
    {
        if (table.Columns.FirstOrDefault(column => HoldsSeriesIds(column, series)) is { } ids)
        {
            return Keep(rows, table, ids, id => id.Equals(series.Id, StringComparison.OrdinalIgnoreCase));
        }

        var identity = new Identity(series);
        foreach (var keys in In(table))
        {
            // No list of other countries is complete, so a column of countries must name Austria.
            var needsAustria = keys.Says(Vocabulary.CountryHeading) && Traits.IsAustrian(series);
            Func<string, bool> isWanted = needsAustria ? Vocabulary.Austria.IsIn : key => !identity.IsOther(key);
            rows = Keep(rows, table, keys, key => key.Length == 0 || isWanted(Folded.Of(key)));
        }

        return rows;
    }

    private static bool IsBiddingZone(string text) => Vocabulary.BiddingZone.IsIn(Folded.Of(text));

    private static bool HoldsSeriesIds(Column column, IndexSeries wanted) =>
        column
            .Texts.Select(text => text.ToLowerInvariant())
            .Any(id => id == wanted.Id || IndexSeries.Find(id) is not null);

    private static List<int> Keep(List<int> rows, DatedTable table, Column keys, Func<string, bool> isWanted)
    {
        var wanted = rows.Select(KeyAt).Distinct().Where(isWanted).ToHashSet();
        if (wanted.Count == 0 && rows.Count > 0)
        {
            throw new UnreadableFileException(FileFault.OtherSeries, value: KeyAt(rows[0]), sheet: table.Sheet);
        }

        return rows.FindAll(row => wanted.Contains(KeyAt(row)));

        // A bare "2" means something only with its heading.
        string KeyAt(int row) =>
            keys.Kind == FieldKind.Number ? $"{keys.Heading} {keys.TextAt(row)}" : keys.TextAt(row);
    }
}
