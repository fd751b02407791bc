using System.Text.RegularExpressions;
using TariffCompare.Engine.Market;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Indices;

/// <summary>Picks the tables and the column that hold a series.</summary>
internal static partial class IndexColumns
{
    private static readonly Dictionary<IndexSeries, string[]> Hints = new()
    {
        [IndexSeries.Cegh4Day] = ["cegh", "settle|abrechnung"],
        [IndexSeries.CeghMonth] = ["cegh", "clos|schluss|last", "settle|abrechnung"],
        [IndexSeries.Egix] = ["egix"],
        [IndexSeries.EpexAtBase] = [@"oesterreich|austria|(?<!/)\bat\b(?!/)", "epex", "base"],
        [IndexSeries.Oegpi] = ["oegpi", @"ma\W*12", "2019"],
        [IndexSeries.Vpi2020] = ["vpi|verbraucherpreis", @"2020|vpi\W*20\b"],
        [IndexSeries.Vpi2015] = ["vpi|verbraucherpreis", @"2015|vpi\W*15\b"],
        [IndexSeries.GrazKlassik] = ["klassik", "netto"],
    };

    public static List<(DatedTable Table, Column Values)> Find(IndexSeries series, List<DatedTable> tables)
    {
        var candidates = tables
            .SelectMany(table => table.ColumnsOf(FieldKind.Number).Select(column => (Table: table, Values: column)))
            .ToList();
        Prefer((_, column) => !NoPrice().IsMatch(column.Meaning));

        // A line such as "Stand;01.12.2026;Version;2" above the real table.
        Prefer((table, column) => table.RowCount > 1 || column.Heading.Length > 0);
        Prefer((_, column) => column.Meaning.Contains(series.Id, StringComparison.Ordinal));
        Prefer((table, _) => Column.Fold(table.Sheet ?? "").Contains(series.Id, StringComparison.Ordinal));
        foreach (var hint in HintsFor(series))
        {
            Prefer((_, column) => Regex.IsMatch(column.Meaning, hint));
            Prefer((table, _) => Regex.IsMatch(Column.Fold(table.Sheet ?? ""), hint));
        }

        Prefer((_, column) => !IsOtherUnit(series, column.Meaning));
        var byTable = candidates.GroupBy(candidate => candidate.Table, candidate => candidate.Values);
        return [.. byTable.Select(columns => (columns.Key, Only(series, columns.Key, [.. columns])))];

        // Narrows the candidates, unless none would be left.
        void Prefer(Func<DatedTable, Column, bool> isBetter)
        {
            var better = candidates.FindAll(candidate => isBetter(candidate.Table, candidate.Values));
            if (better.Count > 0)
            {
                candidates = better;
            }
        }
    }

    public static bool IsOtherUnit(IndexSeries series, string meaning) =>
        (series.Unit != IndexUnit.CtPerKwh && Cents().IsMatch(meaning))
        || (series.Unit != IndexUnit.EurPerMwh && PerMwh().IsMatch(meaning));

    private static string[] HintsFor(IndexSeries series) =>
        series.Added is { } added ? [Regex.Escape(Column.Fold(added.Name))] : Hints[series];

    private static Column Only(IndexSeries series, DatedTable table, List<Column> columns)
    {
        table.RefuseSplitNumbers(columns[0]);
        var priced = columns.Count == 1 ? columns : columns.FindAll(column => Price().IsMatch(column.Meaning));
        if (priced is not [var only])
        {
            var names = string.Join(", ", columns.Select(column => column.Name));
            throw new UnreadableFileException(FileFault.SeveralColumns, value: names, sheet: table.Sheet);
        }

        if (IsOtherUnit(series, only.Meaning))
        {
            throw new UnreadableFileException(FileFault.OtherUnit, value: only.Heading, sheet: table.Sheet);
        }

        if (IndexSeries.Find(only.Meaning) is { } named && named != series)
        {
            throw new UnreadableFileException(FileFault.OtherSeries, value: only.Heading, sheet: table.Sheet);
        }

        return only;
    }

    [GeneratedRegex(@"%|volum|menge|umsatz|aenderung|change|trades|interest|^(jahr|year|nr|id|#)\.?$")]
    private static partial Regex NoPrice();

    [GeneratedRegex("wert|value|preis|price|index|kurs|mwh")]
    private static partial Regex Price();

    [GeneratedRegex(@"\b(ct|cent)\b|/\s?kwh")]
    private static partial Regex Cents();

    [GeneratedRegex(@"/\s?mwh")]
    private static partial Regex PerMwh();
}
