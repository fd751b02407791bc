using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Series;

/// <summary>How much of one file may be held, so that it stays within a heap of 512 MB.</summary>
internal sealed class CellBudget
{
    public const int MostRows = 750_000;
    public const int MostCells = 6_000_000;

    // A kept text takes about as much room as this many numbers.
    private const int CellsPerText = 6;

    private int rows;
    private long cells;

    public void SpendRow(int cells)
    {
        rows++;
        Spend(cells);
    }

    public void SpendText() => Spend(CellsPerText);

    public void Spend(int count)
    {
        cells += count;
        if (rows > MostRows || cells > MostCells)
        {
            throw new UnreadableFileException(FileFault.TooManyCells);
        }
    }
}
