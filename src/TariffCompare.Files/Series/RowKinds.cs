using System.Text.RegularExpressions;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Series;

/// <summary>Tells headings, rows of units and totals apart by how they look.</summary>
internal static partial class RowKinds
{
    public const int MaxColumns = 256;

    public static bool IsNumber(Cell cell) => NumberField.Read(cell, out _) is not null;

    /// <summary>Whether it was meant as a date, readable or not.</summary>
    public static bool LooksLikeDate(Cell cell) => DateLike().IsMatch(cell.Text);

    public static bool IsDateHeading(Cell cell) =>
        cell.Text.Length <= 60 && DateHeading().IsMatch(Column.Fold(cell.Text));

    public static bool IsHeading(TableRow row) =>
        row.Cells.Count(cell => cell.Text.Length > 0) > 1
        && !row.Cells.Any(IsNumber)
        && !IsUnits(row)
        && !LooksLikeDate(row.Cells.First(cell => cell.Text.Length > 0));

    public static bool IsUnits(TableRow row) => row.Cells.All(cell => UnitOnly().IsMatch(cell.Text));

    public static bool IsTotal(TableRow row) => row.Cells.Any(cell => Total().IsMatch(cell.Text));

    /// <summary>A heading has two lines if the upper tells apart columns that the lower names alike, or if only the upper names the date.</summary>
    public static bool AreOneHeading(TableRow upper, TableRow lower)
    {
        var alike = Enumerable
            .Range(0, Math.Min(lower.Cells.Length, MaxColumns))
            .Where(column => lower[column].Text.Length > 0)
            .GroupBy(column => lower[column].Text, column => upper[column].Text);
        return upper.Number + 1 == lower.Number
            && IsHeading(upper)
            && !upper.Cells.Any(LooksLikeDate)
            && (
                alike.Any(names => names.Distinct().Count(name => name.Length > 0) > 1)
                || (upper.Cells.Any(IsDateHeading) && !lower.Cells.Any(IsDateHeading))
            );
    }

    [GeneratedRegex(
        @"^(\w*(datum|zeitpunkt|zeitstempel|zeitraum)|(liefer)?(monat|tag)|zeit|beginn|start|ende?|von|bis|from|to|date|time|timestamp|month|day|period|unix)\b"
    )]
    private static partial Regex DateHeading();

    [GeneratedRegex(@"^[0-9]{1,4}[-./][0-9]{1,4}([-./]|$|\s)")]
    private static partial Regex DateLike();

    [GeneratedRegex(
        @"^(\w*(summe|mittel|mittelwert|durchschnitt)\b|gesamt|insgesamt|total|sum\b|average|mean\b|min(imum)?\b|max(imum)?\b|anzahl|count\b|[ø∅⌀Σ])",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Total();

    [GeneratedRegex(@"^[\[(]?(in )?(|[kM]?Wh?|N?m[³3]|(€|EUR|ct)/[kM]Wh|Punkte|%)[\])]?$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitOnly();
}
