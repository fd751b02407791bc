using TariffCompare.Engine.Charges;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Charges;

/// <summary>One zone of a charge as a file gives it.</summary>
/// <param name="Charge">With the names as written, and an empty source if none is stated.</param>
internal sealed record ChargeFileRow(Charge Charge, int Number, string? Sheet, bool StatesBasis)
{
    public UnreadableFileException Refusal(FileFault cause, string? value, int? otherRow = null) =>
        new(new FileProblem(cause, Number, value, Sheet, otherRow));
}

/// <summary>Reads network charges and levies, in one table or several, with the columns in any order.</summary>
internal static class ChargeFile
{
    public const int MostRows = 5_000;

    // One or two such words could be in a title.
    private const int LeastKnownHeadings = 3;

    // Without its column, every row would silently hold for ever.
    private static readonly string[] RequiredColumns =
    [
        ChargeColumns.Commodity,
        ChargeColumns.ValidFrom,
        ChargeColumns.ValidTo,
        ChargeColumns.Value,
        ChargeColumns.Unit,
    ];

    /// <exception cref="UnreadableFileException"/>
    public static List<ChargeFileRow> Read(Stream file)
    {
        List<ChargeFileRow> rows = [];
        (List<string> Headings, string? Sheet)? header = null;
        foreach (var row in TableFile.Rows(file, headerWord: ChargeColumns.ValidFrom))
        {
            if (HeadingsIn(row) is { } found)
            {
                header = (found, row.Sheet);
            }
            else if (header is var (headings, sheet) && sheet == row.Sheet && !IsLeftOut(row, headings))
            {
                rows.Add(new ChargeCells(row, headings).Read());
            }

            if (rows.Count > MostRows)
            {
                throw new UnreadableFileException(FileFault.TooManyCharges, value: $"{MostRows}");
            }
        }

        if (rows.Count == 0)
        {
            throw new UnreadableFileException(header is null ? FileFault.NotCharges : FileFault.NoRates);
        }

        return rows;
    }

    private static List<string>? HeadingsIn(TableRow row)
    {
        var headings = row
            .Cells.Select(cell => cell.Text.ToLowerInvariant().Replace(' ', '_').Replace('-', '_'))
            .ToList();
        var known = headings.FindAll(ChargeColumns.All.Contains);
        if (known.Count < LeastKnownHeadings)
        {
            return null;
        }

        if (known.Find(name => known.Count(other => other == name) > 1) is { } twice)
        {
            throw new UnreadableFileException(FileFault.ColumnTwice, row.Number, twice, row.Sheet);
        }

        // A levy without its place would be charged in all of Austria.
        string[] ofKind = known.Contains(ChargeColumns.Levy)
            ? [ChargeColumns.Area]
            : [ChargeColumns.Charge, ChargeColumns.Area];
        return RequiredColumns.Concat(ofKind).FirstOrDefault(name => !known.Contains(name)) is { } missing
            ? throw new UnreadableFileException(FileFault.ColumnMissing, row.Number, missing, row.Sheet)
            : headings;
    }

    private static bool IsLeftOut(TableRow row, List<string> headings)
    {
        var isRemark = row.Cells.Count(cell => cell.Text.Length > 0) == 1 && row[0].Text.Contains(' ');
        var isNotFilledIn =
            headings.Contains(ChargeColumns.LastYear) && !new ChargeCells(row, headings).Has(ChargeColumns.Value);
        return isRemark || isNotFilledIn;
    }
}
