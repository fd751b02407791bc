using System.Text.RegularExpressions;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Indices;

/// <summary>Reads and checks the rows of one table of index values or prices.</summary>
internal static partial class IndexRows
{
    public static IEnumerable<IndexRow> Read(IndexSeries series, DatedTable table, Column values)
    {
        var delivery = DeliveryColumn(series, table);
        var axis = new TimeAxis(table, delivery);
        var isEnd = axis.IsHeadedAsEnd == true;
        var bases = table.Columns.FirstOrDefault(HoldsBases);
        var seriesIds = table.Columns.FirstOrDefault(column => HoldsSeriesIds(column, series));
        var rows = delivery is null ? Enumerable.Range(0, table.RowCount) : FrontMonthRows(table, axis.Dates, delivery);
        foreach (var row in rows)
        {
            var isOfSeries =
                seriesIds is null || seriesIds.TextAt(row).Equals(series.Id, StringComparison.OrdinalIgnoreCase);
            if (isOfSeries && axis.At(row, values) is { } stamp)
            {
                var value = ValueAt(series, table, values, row);
                var basis = bases is null ? Basis.Published : BasisAt(table, bases, row);
                yield return new IndexRow(stamp, isEnd, value, basis, table.RowNumbers[row], table.Sheet);
            }
        }
    }

    private static bool HoldsBases(Column column) =>
        column.Meaning is "basis" or "grundlage" && column.Kind != FieldKind.Number;

    private static bool HoldsSeriesIds(Column column, IndexSeries wanted) =>
        column
            .Texts.Select(text => text.ToLowerInvariant())
            .Any(id => id == wanted.Id || IndexSeries.Find(id) is not null);

    /// <summary>In an exchange's list of futures, the column that names each contract's month.</summary>
    private static Column? DeliveryColumn(IndexSeries series, DatedTable table)
    {
        var dates = table.ColumnsOf(FieldKind.Date);
        var followsFutures = IndexRules.HasRule(series) && series != IndexSeries.EpexAtBase;
        if (!followsFutures || dates.Count < 2)
        {
            return null;
        }

        var hasTradingDays = dates.Exists(column =>
            Trading().IsMatch(column.Meaning) || !column.Shows(Spelling.MonthOnly)
        );
        return hasTradingDays ? dates.Find(column => Delivery().IsMatch(column.Meaning)) : null;
    }

    /// <summary>
    /// An exchange lists several contracts a day. The front month is the next one, until that has expired.
    /// </summary>
    private static IEnumerable<int> FrontMonthRows(DatedTable table, Column days, Column delivery)
    {
        const int FirstExpiryDay = 26;
        return Enumerable
            .Range(0, table.RowCount)
            .Where(row => delivery[row].Kind == FieldKind.Date && days[row].Kind == FieldKind.Date)
            .Where(CouldBeFrontMonth)
            .GroupBy(row => days[row].Time.Date)
            .SelectMany(day => day.GroupBy(MonthsAhead).MinBy(contract => contract.Key)!);

        bool CouldBeFrontMonth(int row) =>
            MonthsAhead(row) == 1 || (MonthsAhead(row) == 2 && days[row].Time.Day >= FirstExpiryDay);

        int MonthsAhead(int row) =>
            ((delivery[row].Time.Year - days[row].Time.Year) * 12) + delivery[row].Time.Month - days[row].Time.Month;
    }

    private static decimal? ValueAt(IndexSeries series, DatedTable table, Column values, int row)
    {
        var field = values[row];
        if (field.Kind == FieldKind.Empty)
        {
            return null;
        }

        if (field.Kind != FieldKind.Number)
        {
            throw table.Refusal(FileFault.NotANumber, row, values);
        }

        if (values.IsAgainstMark(field))
        {
            throw table.Refusal(FileFault.UnclearNumber, row, values);
        }

        var namesAUnit = field.TextId > 0;
        if (namesAUnit && IndexColumns.IsOtherUnit(series, Column.Fold(values.UnitAt(row))))
        {
            var written = $"{field} {values.UnitAt(row)}";
            throw new UnreadableFileException(FileFault.OtherUnit, table.RowNumbers[row], written, table.Sheet);
        }

        return series.Accepts(field.Number)
            ? field.Number
            : throw table.Refusal(FileFault.ValueOutOfRange, row, values);
    }

    private static Basis BasisAt(DatedTable table, Column basis, int row) =>
        Column.Fold(basis.TextAt(row)) switch
        {
            "" or "published" or "veroeffentlicht" => Basis.Published,
            "estimated" or "geschaetzt" => Basis.Estimated,
            _ => throw table.Refusal(FileFault.UnknownBasis, row, basis),
        };

    [GeneratedRegex("liefer|deliver|kontrakt|contract|produ[ck]t|maturity|faellig")]
    private static partial Regex Delivery();

    [GeneratedRegex("handel|trad")]
    private static partial Regex Trading();
}
