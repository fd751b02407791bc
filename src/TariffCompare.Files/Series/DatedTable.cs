using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Series;

/// <summary>
/// Rows that have a date and numbers, with what the file says about them. Rows are counted from 0 here.
/// </summary>
/// <param name="RowNumbers">Each row's number in the file.</param>
/// <param name="Titles">The titles and key-value lines above the heading, as the file has them.</param>
internal sealed record DatedTable(
    IReadOnlyList<Column> Columns,
    IReadOnlyList<int> RowNumbers,
    IReadOnlyList<string> Titles,
    string? Sheet
)
{
    public int RowCount => RowNumbers.Count;

    /// <summary>The <see cref="Titles"/> in the form of <see cref="Column.Meaning"/>.</summary>
    public IReadOnlyList<string> Notes { get; } = [.. Titles.Select(Words.Folded.Of)];

    /// <summary>Whether rows go on past the columns that are read.</summary>
    public bool IsCutOff { get; init; }

    public List<Column> ColumnsOf(FieldKind kind) => [.. Columns.Where(column => column.Kind == kind)];

    public UnreadableFileException Refusal(FileFault cause, int row, Column column) =>
        new(cause, RowNumbers[row], column.TextAt(row), Sheet);

    /// <summary>
    /// Refuses a decimal comma that divided a number, which shows as digits in a last column without a heading.
    /// </summary>
    public void RefuseSplitNumbers(Column values)
    {
        var next = Columns.FirstOrDefault(column => column.Position == values.Position + 1);
        var unheaded = Columns.LastOrDefault(column => column.Position > values.Position && column.Heading.Length == 0);
        if (values.Heading.Length == 0 || values.Shows(Spelling.AnyMark) || next is null || unheaded is null)
        {
            return;
        }

        for (var row = 0; row < RowCount; row++)
        {
            if (values[row].IsWholeNumber && next[row].IsWholeNumber && unheaded[row].Kind != FieldKind.Empty)
            {
                throw new UnreadableFileException(
                    FileFault.SplitNumber,
                    RowNumbers[row],
                    $"{values[row]},{next[row]}",
                    Sheet
                );
            }
        }
    }
}
