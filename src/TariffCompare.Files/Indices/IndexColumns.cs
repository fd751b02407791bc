using TariffCompare.Engine.Market;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Indices;

internal sealed record IndexColumn(DatedTable Table, Column Values)
{
    public string SheetName => Folded.Of(Table.Sheet ?? "");
}

/// <summary>Picks the tables and the column that hold a series.</summary>
internal static class IndexColumns
{
    public static List<IndexColumn> Find(IndexSeries series, List<DatedTable> tables)
    {
        var identity = new Identity(series);
        var priced = tables
            .SelectMany(table => table.ColumnsOf(FieldKind.Number).Select(column => new IndexColumn(table, column)))
            .ToList()
            .Prefer(each => !each.Values.Says(Vocabulary.NoPrice) && !KeyColumns.IsKey(each.Values))
            .Prefer(each => !IsLineAboveTable(each));

        var candidates = priced.FindAll(each => identity.Objection(each.Table, each.Values) is null);
        if (candidates.Count == 0)
        {
            var words = identity.Objection(priced[0].Table, priced[0].Values);
            throw new UnreadableFileException(FileFault.OtherSeries, value: words, sheet: priced[0].Table.Sheet);
        }

        candidates = BestNamed(series, identity, candidates).Prefer(each => !IsOtherUnit(series, each.Values.Meaning));
        return [.. candidates.GroupBy(each => each.Table).Select(columns => Only(series, [.. columns]))];
    }

    public static bool IsOtherUnit(IndexSeries series, string folded) =>
        (series.Unit != IndexUnit.CtPerKwh && Vocabulary.Cents.IsIn(folded))
        || (series.Unit != IndexUnit.EurPerMwh && Vocabulary.PerMwh.IsIn(folded))
        || Vocabulary.OtherCurrency.IsIn(folded);

    // Such as "Stand;01.12.2026;Version;2"
    private static bool IsLineAboveTable(IndexColumn column) =>
        column.Table.RowCount == 1 && column.Values.Heading.Length == 0;

    private static List<IndexColumn> BestNamed(IndexSeries series, Identity identity, List<IndexColumn> candidates)
    {
        candidates = candidates
            .Prefer(each => !each.Values.Says(Vocabulary.Forecast))
            .Prefer(each => each.Values.Meaning.Contains(series.Id, StringComparison.Ordinal))
            .Prefer(each => each.SheetName.Contains(series.Id, StringComparison.Ordinal));

        // The ÖGPI is published beside its mean, which is often headed just "MA 12".
        if (series == IndexSeries.Oegpi)
        {
            candidates = candidates.Prefer(each => each.Values.Says(Vocabulary.YearlyMean));
        }

        var mostMatches = candidates.Max(Matches);
        candidates = candidates.FindAll(each => Matches(each) == mostMatches);

        if (series == IndexSeries.CeghMonth)
        {
            candidates = candidates.Prefer(each => each.Values.Says(Vocabulary.ClosingPrice));
        }

        return candidates.Prefer(each => each.Values.Says(Vocabulary.Settlement));

        int Matches(IndexColumn each) => identity.MatchesIn($"{each.Values.Meaning} {each.SheetName}");
    }

    private static IndexColumn Only(IndexSeries series, List<IndexColumn> columns)
    {
        var table = columns[0].Table;
        table.RefuseSplitNumbers(columns[0].Values);
        var priced = columns.Count == 1 ? columns : columns.FindAll(each => each.Values.Says(Vocabulary.Price));
        if (priced is not [var only])
        {
            var names = string.Join(", ", columns.Select(each => each.Values.Name));
            throw new UnreadableFileException(FileFault.SeveralColumns, value: names, sheet: table.Sheet);
        }

        if (IsOtherUnit(series, only.Values.Meaning))
        {
            throw new UnreadableFileException(FileFault.OtherUnit, value: only.Values.Heading, sheet: table.Sheet);
        }

        return only;
    }
}
