using TariffCompare.Files.Tables;
using static TariffCompare.Files.Series.RowKinds;

namespace TariffCompare.Files.Series;

/// <summary>The rows above a table, told apart.</summary>
/// <param name="Lines">The one to three that name its columns; none if it has no heading.</param>
/// <param name="Titles">Those before them.</param>
internal sealed record Headings(IReadOnlyList<TableRow> Lines, IReadOnlyList<TableRow> Titles)
{
    public static Headings Among(List<TableRow> above)
    {
        var heading = above.FindLastIndex(IsHeading);
        if (heading < 0)
        {
            return new Headings([], above);
        }

        List<TableRow> lines = [above[heading], .. above.Skip(heading + 1).Take(1).Where(IsUnits)];
        if (heading > 0 && UpperLine(above[heading - 1], above[heading]) is { } upper)
        {
            return new Headings([upper, .. lines], above[..(heading - 1)]);
        }

        return new Headings(lines, above[..heading]);
    }

    public string Of(int column) => string.Join(' ', Lines.Select(line => line[column].Text)).Trim();

    /// <summary>
    /// A heading has two lines if the upper tells apart columns that the lower names alike, or if only the upper names
    /// the date.
    /// </summary>
    private static TableRow? UpperLine(TableRow upper, TableRow lower)
    {
        if (upper.Number + 1 != lower.Number || !IsHeading(upper) || upper.Cells.Any(LooksLikeDate))
        {
            return null;
        }

        var merged = AsMerged(upper, lower.Cells.Length);
        var alike = Enumerable
            .Range(0, lower.Cells.Length)
            .Where(column => lower[column].Text.Length > 0)
            .GroupBy(column => lower[column].Text, column => merged[column].Text);
        var tellsApart = alike.Any(names => names.Distinct().Count(name => name.Length > 0) > 1);
        var namesTheDate = upper.Cells.Any(IsDateHeading) && !lower.Cells.Any(IsDateHeading);
        return tellsApart || namesTheDate ? merged : null;
    }

    // A merged cell is saved as its text, and then empty cells.
    private static TableRow AsMerged(TableRow upper, int width)
    {
        var cells = new Cell[width];
        for (var column = 0; column < width; column++)
        {
            var goesOn = upper[column].Text.Length == 0 && column > 0 && !IsDateHeading(cells[column - 1]);
            cells[column] = goesOn ? cells[column - 1] : upper[column];
        }

        return upper with
        {
            Cells = cells,
        };
    }
}
