using System.Text.RegularExpressions;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Series;

/// <summary>Tells headings, rows of units and totals apart by how they look.</summary>
internal static partial class RowKinds
{
    public const int MaxColumns = 256;

    public static bool IsNumber(Cell cell) => NumberField.Read(cell, out _) is not null;

    /// <summary>Whether it was meant as a date, readable or not.</summary>
    public static bool LooksLikeDate(Cell cell) => DateLike().IsMatch(cell.Text);

    public static bool IsDateHeading(Cell cell) =>
        cell.Text.Length <= 60 && Vocabulary.DateHeading.IsIn(Folded.Of(cell.Text));

    public static bool IsHeading(TableRow row) =>
        row.Cells.Count(cell => cell.Text.Length > 0) > 1
        && !row.Cells.Any(IsNumber)
        && !IsUnits(row)
        && !LooksLikeDate(row.Cells.First(cell => cell.Text.Length > 0));

    public static bool IsUnits(TableRow row) => row.Cells.All(cell => UnitOnly().IsMatch(cell.Text));

    public static bool IsTotal(TableRow row) =>
        row.Cells.Any(cell => Vocabulary.SummaryRow.IsIn(cell.Text.ToLowerInvariant()));

    [GeneratedRegex(@"^[0-9]{1,4}[-./][0-9]{1,4}([-./]|$|\s)")]
    private static partial Regex DateLike();

    [GeneratedRegex(
        @"^[\[(]?(in )?(|[kM]?Wh?|N?m[³3]|[kM]?Wh?/(h|a|Jahr)|(€|EUR|ct)/[kM]Wh|Punkte|%)[\])]?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex UnitOnly();
}
