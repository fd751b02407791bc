using TariffCompare.Engine.Market;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Indices;

/// <summary>Reads and checks the rows of one table of index values or prices.</summary>
internal static class IndexRows
{
    public static IEnumerable<IndexRow> Read(IndexSeries series, DatedTable table, Column values)
    {
        var delivery = DeliveryColumn(series, table);
        var axis = new TimeAxis(table, delivery);
        var isEnd = axis.IsHeadedAsEnd == true;
        var finalities = new Finalities(table, values);
        var rows = KeyColumns.RowsOf(series, table, [.. Enumerable.Range(0, table.RowCount)]);
        foreach (var row in delivery is null ? rows : FrontMonthRows(rows, axis.Dates, delivery))
        {
            if (axis.At(row, values) is { } stamp)
            {
                var value = ValueAt(series, table, values, row);
                yield return new IndexRow(
                    stamp,
                    isEnd,
                    value,
                    finalities.At(row, stamp),
                    table.RowNumbers[row],
                    table.Sheet
                );
            }
        }
    }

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
            column.Says(Vocabulary.Trading) || !column.Shows(Spelling.MonthOnly)
        );
        return hasTradingDays ? dates.Find(column => column.Says(Vocabulary.Delivery)) : null;
    }

    /// <summary>
    /// An exchange lists several contracts a day. The front month is the next one, until that has expired.
    /// </summary>
    private static IEnumerable<int> FrontMonthRows(List<int> rows, Column days, Column delivery)
    {
        const int FirstExpiryDay = 26;
        return rows.Where(row => delivery[row].Kind == FieldKind.Date && days[row].Kind == FieldKind.Date)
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
        if (namesAUnit && IndexColumns.IsOtherUnit(series, Folded.Of(values.UnitAt(row))))
        {
            var written = $"{field} {values.UnitAt(row)}";
            throw new UnreadableFileException(FileFault.OtherUnit, table.RowNumbers[row], written, table.Sheet);
        }

        return series.Accepts(field.Number)
            ? field.Number
            : throw table.Refusal(FileFault.ValueOutOfRange, row, values);
    }
}
