using System.Text;

namespace TariffCompare.Files.Tables;

/// <summary>
/// Reads the rows of delimited text, XLSX or XLS, told apart by content. Rows and refusals come as it is enumerated.
/// </summary>
internal static class TableFile
{
    public const long MaxBytes = 50 * 1024 * 1024;

    private const int HeadBytes = 64 * 1024;

    static TableFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Text is streamed; a workbook is held in memory. The stream stays open and need not seek.</summary>
    /// <param name="headerWord">
    /// A word of the header, which then shows the delimiter, whatever marks the cells hold.
    /// </param>
    public static IEnumerable<TableRow> Rows(Stream file, string? headerWord = null)
    {
        RefuseIfTooLarge(file);
        return NotEmpty(Read(file, headerWord));
    }

    public static IEnumerable<TableRow> Rows(string pasted) =>
        pasted.Length > MaxBytes
            ? throw new UnreadableFileException(FileFault.TooLarge)
            : Rows(new MemoryStream(Encoding.UTF8.GetBytes(pasted)));

    /// <summary>
    /// Copies a stream that can only be read asynchronously, such as an upload, and stops at the limit.
    /// </summary>
    /// <param name="expectedBytes">Where it is known, the copy need not grow, which takes three times the memory.</param>
    public static async Task<MemoryStream> BufferAsync(
        Stream file,
        CancellationToken cancellation,
        int expectedBytes = 0
    )
    {
        RefuseIfTooLarge(file);
        var copy = new MemoryStream(expectedBytes);
        var chunk = new byte[HeadBytes];
        while (await file.ReadAsync(chunk, cancellation) is > 0 and var count)
        {
            if (copy.Length + count > MaxBytes)
            {
                throw new UnreadableFileException(FileFault.TooLarge);
            }

            copy.Write(chunk, 0, count);
        }

        copy.Position = 0;
        return copy;
    }

    private static void RefuseIfTooLarge(Stream file)
    {
        if (file.CanSeek && file.Length - file.Position > MaxBytes)
        {
            throw new UnreadableFileException(FileFault.TooLarge);
        }
    }

    private static IEnumerable<TableRow> Read(Stream file, string? headerWord)
    {
        var head = new byte[HeadBytes];
        Array.Resize(ref head, file.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false));
        var whole = new LimitedStream(head, file);
        return head switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => WorkbookTable.Rows(whole, isZipped: true),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => WorkbookTable.Rows(whole, isZipped: false),
            _ => TextTable.Rows(head, whole, headerWord),
        };
    }

    private static IEnumerable<TableRow> NotEmpty(IEnumerable<TableRow> rows)
    {
        var isEmpty = true;
        foreach (var row in rows)
        {
            isEmpty = false;
            yield return row;
        }

        if (isEmpty)
        {
            throw new UnreadableFileException(FileFault.Empty);
        }
    }
}
