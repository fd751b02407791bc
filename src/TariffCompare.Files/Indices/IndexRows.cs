using System.Text.RegularExpressions;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Indices;

/// <param name="Value">Null for an empty cell.</param>
internal readonly record struct IndexRow(
    Field Stamp,
    bool IsEnd,
    decimal? Value,
    Basis Basis,
    int Number,
    string? Sheet
)
{
    public UnreadableFileException Refusal(FileFault cause, int? otherRow = null) =>
        new(new FileProblem(cause, Number, Stamp.ToString(), Sheet, otherRow));
}

/// <summary>Reads and checks the rows of one table of index values or prices.</summary>
internal static partial class IndexRows
{
    public static IEnumerable<IndexRow> Read(IndexSeries series, DatedTable table, Column values)
    {
        var dates = table.ColumnsOf(FieldKind.Date);
        var delivery =
            dates.Count > 1
            && series != IndexSeries.EpexAtBase
            && IndexRules.HasRule(series)
            && dates.Exists(column => Trading().IsMatch(column.Meaning) || !column.Shows(Spelling.MonthOnly))
                ? dates.Find(column => Delivery().IsMatch(column.Meaning))
                : null;
        var axis = new TimeAxis(table, delivery);
        var isEnd = axis.IsHeadedAsEnd == true;
        var basis = table.Columns.FirstOrDefault(column =>
            column.Meaning is "basis" or "grundlage" && column.Kind != FieldKind.Number
        );
        var ids = table.Columns.FirstOrDefault(column =>
            column.Texts.Any(text => IndexSeries.Find(text.ToLowerInvariant()) is not null)
        );
        foreach (
            var row in delivery is null
                ? Enumerable.Range(0, table.RowCount)
                : FrontMonthRows(table, axis.Dates, delivery)
        )
        {
            if (
                (ids is null || ids.TextAt(row).Equals(series.Id, StringComparison.OrdinalIgnoreCase))
                && axis.At(row, values) is { } stamp
            )
            {
                yield return new(
                    stamp,
                    isEnd,
                    ValueAt(series, table, values, row),
                    basis is null ? Basis.Published : BasisAt(table, basis, row),
                    table.RowNumbers[row],
                    table.Sheet
                );
            }
        }
    }

    /// <summary>An exchange lists several contracts a day. The front month is the next, or the one after it once that has expired.</summary>
    private static IEnumerable<int> FrontMonthRows(DatedTable table, Column days, Column delivery)
    {
        const int FirstExpiryDay = 26;
        int MonthsAhead(int row) =>
            ((delivery[row].Time.Year - days[row].Time.Year) * 12) + delivery[row].Time.Month - days[row].Time.Month;
        return Enumerable
            .Range(0, table.RowCount)
            .Where(row =>
                delivery[row].Kind == FieldKind.Date
                && days[row].Kind == FieldKind.Date
                && (MonthsAhead(row) == 1 || (MonthsAhead(row) == 2 && days[row].Time.Day >= FirstExpiryDay))
            )
            .GroupBy(row => days[row].Time.Date)
            .SelectMany(day => day.GroupBy(MonthsAhead).MinBy(contract => contract.Key)!);
    }

    private static decimal? ValueAt(IndexSeries series, DatedTable table, Column values, int row) =>
        values[row] switch
        {
            { Kind: FieldKind.Empty } => null,
            { Kind: not FieldKind.Number } => throw table.Refusal(FileFault.NotANumber, row, values),
            var field when values.IsAgainstMark(field) => throw table.Refusal(FileFault.UnclearNumber, row, values),
            { TextId: > 0 } when IndexColumns.IsOtherUnit(series, Column.Fold(values.UnitAt(row))) =>
                throw new UnreadableFileException(
                    FileFault.OtherUnit,
                    table.RowNumbers[row],
                    $"{values[row]} {values.UnitAt(row)}",
                    table.Sheet
                ),
            var field => series.Accepts(field.Number)
                ? field.Number
                : throw table.Refusal(FileFault.ValueOutOfRange, row, values),
        };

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
