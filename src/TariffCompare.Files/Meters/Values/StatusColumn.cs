using TariffCompare.Files.Series;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Values;

/// <summary>What the column beside the values says of each: a status, or a flag such as "Ersatzwert".</summary>
/// <param name="column">Null if there is none.</param>
internal sealed class StatusColumn(Column? column)
{
    // Steiermark's heading explains both "VAL" and "EST", and is no flag.
    private readonly bool isFlag =
        column?.Says(Vocabulary.Substituted) == true && !column.Meaning.Contains("val", StringComparison.Ordinal);
    private readonly Dictionary<int, bool> isEstimatedByText = [];

    public bool IsEstimated(int row)
    {
        if (column?[row] is not { Kind: FieldKind.Text } cell)
        {
            return isFlag && column![row] is { Kind: FieldKind.Number, Value: not 0 };
        }

        if (!isEstimatedByText.TryGetValue(cell.TextId, out var isEstimated))
        {
            var words = Folded.Of(column.TextAt(row));
            isEstimated = isFlag ? !Vocabulary.No.IsIn(words) : Vocabulary.Substituted.IsIn(words);
            isEstimatedByText[cell.TextId] = isEstimated;
        }

        return isEstimated;
    }

    /// <summary>A flag column may hold the substitute value itself. Null if the value is unknown.</summary>
    public decimal? ValueOfEmptyCell(int row)
    {
        if (isFlag && column![row] is { Kind: FieldKind.Number, IsWholeNumber: false } substitute)
        {
            return substitute.Number;
        }

        // Only "VAL" vouches for an empty cell: other portals call every row a true value.
        return "VAL".Equals(column?.TextAt(row), StringComparison.OrdinalIgnoreCase) ? 0 : null;
    }
}
