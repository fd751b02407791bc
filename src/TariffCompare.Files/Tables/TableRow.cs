namespace TariffCompare.Files.Tables;

/// <param name="Text">
/// Trimmed. A workbook's date is <c>2026-01-31</c> or <c>2026-01-31 14:30:00</c>, its time of day <c>14:30:00</c>.
/// </param>
/// <param name="IsNumber">A workbook's own number, whose text has a decimal point and no groups.</param>
internal readonly record struct Cell(string Text, bool IsNumber = false);

/// <summary>A row with something in it.</summary>
/// <param name="Number">As a spreadsheet shows it: from 1 in each sheet, empty rows counted.</param>
/// <param name="Sheet">Only in a workbook of several sheets.</param>
internal readonly record struct TableRow(int Number, Cell[] Cells, string? Sheet = null)
{
    /// <summary>Empty past the row's end.</summary>
    public Cell this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : new Cell("");
}
