using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace TariffCompare.Files.Tables;

/// <summary>The rows of delimited text.</summary>
internal static partial class TextTable
{
    private const int MaxRowLength = 1_000_000;
    private const int BufferSize = 16 * 1024;

    public static IEnumerable<TableRow> Rows(byte[] head, Stream file, string? headerWord)
    {
        var encoding = TextEncoding.Of(head);
        var sample = encoding.GetString(head).TrimStart('\uFEFF');
        if (IsNoTable(sample))
        {
            throw new UnreadableFileException(FileFault.NotATable);
        }

        var declared = DeclaredDelimiter().Match(sample);
        var delimiter = declared.Success
            ? declared.Groups[1].Value
            : DelimiterOf(LineWith(headerWord, sample) ?? sample);
        using var reader = new RowReader(file, encoding);
        using var parser = new CsvParser(reader, ConfigurationFor(delimiter));
        for (var number = 1; ; number++)
        {
            reader.StartRow(number);
            if (!parser.Read())
            {
                yield break;
            }

            var isDeclaration = declared.Success && number == 1;
            if (CellsOf(parser, number) is { } cells && !isDeclaration)
            {
                yield return new TableRow(number, cells);
            }
        }
    }

    private static CsvConfiguration ConfigurationFor(string delimiter) =>
        new(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            BufferSize = BufferSize,
            ExceptionMessagesContainRawData = false,
        };

    /// <summary>Null for an empty row.</summary>
    private static Cell[]? CellsOf(CsvParser parser, int number)
    {
        var cells = new Cell[parser.Count];
        var isEmpty = true;
        for (var column = 0; column < cells.Length; column++)
        {
            var text = parser[column];

            // A quote that is never closed would swallow the rows after it.
            if (text.AsSpan().ContainsAny('\n', '\r') && !WellQuoted().IsMatch(parser.RawRecord))
            {
                throw new UnreadableFileException(FileFault.UnclosedQuote, number);
            }

            cells[column] = new Cell(WithoutFileMarks(text).Trim());
            isEmpty &= cells[column].Text.Length == 0;
        }

        return isEmpty ? null : cells;
    }

    // Files joined end to end keep their byte-order marks, and DOS ends a file with Ctrl+Z.
    private static string WithoutFileMarks(string text) =>
        text is ['\uFEFF' or '\u001A' or '\0', ..] ? text.Trim('\uFEFF', '\u001A', '\0', '"') : text;

    private static bool IsNoTable(string sample)
    {
        var unprintable = sample.Count(letter => letter is < '\t' or (> '\r' and < ' ') or '\uFFFD');
        var looksBinary = unprintable > 2 + (sample.Length / 100);
        return looksBinary || OtherFormat().IsMatch(sample);
    }

    private static string? LineWith(string? word, string sample) =>
        word is null
            ? null
            : sample.Split('\r', '\n').FirstOrDefault(line => line.Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>A comma may be a decimal comma, so it divides only where no other mark is in most rows.</summary>
    private static string DelimiterOf(string sample)
    {
        var lines = Quoted().Replace(sample, "").Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var likeliest = ";\t|".MaxBy(mark => (RowsWith(mark), CountOf(mark)));
        return RowsWith(likeliest) * 2 > RowsWith(',') ? likeliest.ToString() : ",";

        int RowsWith(char mark) => lines.Count(line => line.Trim().Contains(mark));
        int CountOf(char mark) => lines.Sum(line => line.AsSpan().Count(mark));
    }

    [GeneratedRegex("""^"?sep=([^\r\n\w"])""", RegexOptions.IgnoreCase)]
    private static partial Regex DeclaredDelimiter();

    [GeneratedRegex("""^\s*(%PDF|\{\\rtf|<[?!a-zA-Z]|[{\[]\s*["{])""")]
    private static partial Regex OtherFormat();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex("""^(?>[^"]+|"(?>[^"]+|"")*"(?=[ ]*(?:[,;|\t\r\n]|$)))*$""")]
    private static partial Regex WellQuoted();

    /// <summary>Stops a row without an end before the parser has buffered it.</summary>
    private sealed class RowReader(Stream file, Encoding encoding)
        : StreamReader(file, encoding, detectEncodingFromByteOrderMarks: false, BufferSize)
    {
        private int row;
        private int length;

        public void StartRow(int number)
        {
            row = number;
            length = 0;
        }

        public override int Read(char[] buffer, int index, int count)
        {
            var read = base.Read(buffer, index, Math.Min(count, BufferSize));
            length += read;
            return length > MaxRowLength ? throw new UnreadableFileException(FileFault.RowTooLong, row) : read;
        }
    }
}
