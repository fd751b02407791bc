using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace TariffCompare.Files.Tables;

/// <summary>The rows of the visible sheets of an XLSX or XLS workbook.</summary>
internal static class WorkbookTable
{
    // One cell in the far corner of a sheet costs a few bytes and stands for billions of empty ones. These
    // cost time and no memory, so there is room for some sheets that are formatted down to their last row.
    private const long MaxCells = 500_000_000;

    // Up to here, all rows of a sheet are as wide as its widest.
    private const int MostPaddedColumns = 256;

    public static IEnumerable<TableRow> Rows(Stream file, bool isZipped)
    {
        using var bytes = new MemoryStream();
        file.CopyTo(bytes);
        using var rows = Read(bytes, isZipped).GetEnumerator();
        while (MoveNext(rows))
        {
            yield return rows.Current;
        }
    }

    private static bool MoveNext(IEnumerator<TableRow> rows)
    {
        try
        {
            return rows.MoveNext();
        }
        catch (Exception error) when (error is not UnreadableFileException)
        {
            // The library meets a broken workbook with exceptions of every type.
            var cause = error is InvalidPasswordException ? FileFault.PasswordProtected : FileFault.Damaged;
            throw new UnreadableFileException(new FileProblem(cause), error);
        }
    }

    private static IEnumerable<TableRow> Read(MemoryStream bytes, bool isZipped)
    {
        if (isZipped)
        {
            CheckArchive(bytes);
        }

        bytes.Position = 0;
        using var reader = ExcelReaderFactory.CreateReader(bytes);
        var cellCount = 0L;
        do
        {
            if (reader.VisibleState is "hidden" or "veryhidden")
            {
                continue;
            }

            cellCount += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
            if (cellCount > MaxCells)
            {
                throw new UnreadableFileException(FileFault.TooManyCells);
            }

            foreach (var row in RowsOfSheet(reader))
            {
                yield return row;
            }
        } while (reader.NextResult());
    }

    private static IEnumerable<TableRow> RowsOfSheet(IExcelDataReader reader)
    {
        var sheet = reader.ResultsCount > 1 ? reader.Name : null;
        for (var number = 1; reader.Read(); number++)
        {
            var width = reader.FieldCount;
            while (width > 0 && reader.IsDBNull(width - 1) && reader.GetCellError(width - 1) is null)
            {
                width--;
            }

            if (width == 0)
            {
                continue;
            }

            var cells = new Cell[Math.Max(width, Math.Min(reader.FieldCount, MostPaddedColumns))];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = reader.GetCellError(column) is { } error
                    ? CellOf(error)
                    : CellOf(reader.GetValue(column));
            }

            if (Array.Exists(cells, cell => cell.Text.Length > 0))
            {
                yield return new TableRow(number, cells, sheet);
            }
        }
    }

    // An entry is never unpacked past the length it declares, so the declared lengths can be trusted.
    private static void CheckArchive(MemoryStream bytes)
    {
        using var archive = new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true);
        var unpackedBytes = archive.Entries.Sum(entry => (decimal)Math.Max(entry.Length, entry.CompressedLength));
        if (unpackedBytes > TableFile.MaxBytes)
        {
            throw new UnreadableFileException(FileFault.TooLarge);
        }

        if (!archive.Entries.Any(entry => entry.FullName.Contains("workbook", StringComparison.OrdinalIgnoreCase)))
        {
            throw new UnreadableFileException(FileFault.NotATable);
        }
    }

    private static Cell CellOf(CellError error) =>
        error switch
        {
            CellError.DIV0 => new Cell("#DIV/0!"),
            CellError.NA or CellError.GETTING_DATA => new Cell("#N/A"),
            CellError.NAME => new Cell("#NAME?"),
            _ => new Cell($"#{error}!"),
        };

    private static Cell CellOf(object? value) =>
        value switch
        {
            null => new Cell(""),
            string text => new Cell(text.Trim()),

            // Fifteen digits are what Excel shows; the rest is binary noise.
            double number when Math.Abs(number) < 1e28 => NumberCell((decimal)number),
            int number => NumberCell(number),
            DateTime moment => new Cell(TextOf(moment)),
            TimeSpan { TotalDays: 1 } => new Cell("24:00:00"),
            TimeSpan time => new Cell(TextOf(DateTime.MinValue + time.Duration())),
            _ => new Cell(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    private static Cell NumberCell(decimal number) =>
        new(number.ToString(CultureInfo.InvariantCulture), IsNumber: true);

    private static string TextOf(DateTime moment)
    {
        var nearestSecond = (moment.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerSecond;
        var rounded = new DateTime(nearestSecond * TimeSpan.TicksPerSecond);
        return rounded.ToString(FormatFor(rounded), CultureInfo.InvariantCulture);
    }

    private static string FormatFor(DateTime moment)
    {
        // Excel keeps a time of day as a moment on the first day of its calendar.
        if (moment < new DateTime(1900, 1, 2))
        {
            return "HH:mm:ss";
        }

        return moment == moment.Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
    }
}
