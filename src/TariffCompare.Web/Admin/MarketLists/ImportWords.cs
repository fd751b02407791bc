using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Admin.MarketLists;

/// <summary>Puts an import's plan into words, for page and command.</summary>
internal static class ImportWords
{
    private static readonly ListColumn[] Figures = [.. ListColumns.Prices, .. ListColumns.Bonuses];

    public static string Summary(ImportPlan plan)
    {
        var unchanged = plan.Rows.Count(IsUnchanged);
        var summary = T(
            "MarketLists.Summary",
            Count(RowOutcome.New),
            Count(RowOutcome.Changed),
            unchanged,
            Count(RowOutcome.Waiting)
        );
        var renewed = Count(RowOutcome.Confirmed);
        var older = Count(RowOutcome.Older);
        string?[] sentences =
        [
            summary,
            renewed > 0 ? T("MarketLists.Renewed", renewed) : null,
            older > 0 ? T("MarketLists.Older", older) : null,
        ];
        return string.Join(' ', sentences.OfType<string>());

        int Count(RowOutcome outcome) => plan.With(outcome).Count();
    }

    public static bool IsUnchanged(RowVerdict row) =>
        row.Outcome is RowOutcome.Confirmed or RowOutcome.Unchanged or RowOutcome.Older;

    public static string Name(Tariff tariff) => FileProblems.Shortened($"{tariff.Supplier.Name}, {tariff.Name}");

    public static string Name(RowVerdict verdict)
    {
        var row = verdict.Sighting.Row;
        if (row.Product is null && verdict.Stored is { } stored)
        {
            return Name(stored);
        }

        string?[] parts = [row.Supplier, row.Product ?? row.Id];
        return FileProblems.Shortened(string.Join(", ", parts.OfType<string>()));
    }

    public static string Reason(Wait wait) => T($"MarketLists.Wait.{wait.Reason}", FileProblems.Shortened(wait.Detail));

    /// <summary>What the row does to its offer; for a row that waits, the prices that it brings.</summary>
    public static string Effect(RowVerdict verdict) =>
        verdict switch
        {
            { Outcome: RowOutcome.Changed, Stored: { } before, Result: { } after } => Differences(before, after),
            { Outcome: RowOutcome.Confirmed, Result: { } after } => T(
                "MarketLists.ConfirmedOn",
                Show.Day(after.ConfirmedOn)
            ),
            { Outcome: RowOutcome.Older, Stored: { } stored } => T(
                "MarketLists.SeenLater",
                Show.Day(stored.ConfirmedOn)
            ),
            _ => Prices(verdict.Sighting.Row),
        };

    public static string Prices(ListRow row)
    {
        var stated = Figures.Where(column => column.ValueIn(row) is not null);
        return string.Join("; ", stated.Select(column => $"{Label(column)} {ValueOf(column, row)}"));
    }

    public static string? IgnoredColumns(MarketList list) =>
        list.IgnoredColumns.Count == 0
            ? null
            : T("MarketLists.IgnoredColumns", FileProblems.Shortened(string.Join(", ", list.IgnoredColumns)));

    private static string Differences(Tariff before, Tariff after)
    {
        var old = ListedTariffs.RowOf(before);
        var now = ListedTariffs.RowOf(after);
        var changed = ListColumns.All.Where(column => column.Differs(old, now));
        return string.Join("; ", changed.Select(column => Difference(column, old, now)));
    }

    private static string Difference(ListColumn column, ListRow old, ListRow now) =>
        column.ValueIn(old) is null
            ? $"{Label(column)} {ValueOf(column, now)}"
            : $"{Label(column)} {ValueOf(column, old)} → {ValueOf(column, now)}";

    // The other columns go by their headings in the export.
    private static string Label(ListColumn column) => FindText($"MarketLists.Column.{column.Name}") ?? column.Name;

    private static string ValueOf(ListColumn column, ListRow row) =>
        column.ValueIn(row) switch
        {
            null => "–",
            decimal number => Show.Exact(number),
            LocalDate day => Show.Day(day),
            YearMonth month => Show.Month(month),
            _ => FileProblems.Shortened(column.TextIn(row)),
        };
}
