using System.Text;

namespace TariffCompare.Files.Tables;

internal static class TextEncoding
{
    // The first umlaut may come after a million rows, so the choice between the two is made byte by byte.
    private static readonly Encoding Utf8OrWindows1252 = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ReplacementFallback,
        new Windows1252Fallback()
    );

    /// <summary>The encoding of a text that starts with <paramref name="head"/>.</summary>
    public static Encoding Of(ReadOnlySpan<byte> head)
    {
        // Without a byte-order mark, UTF-16 shows in the zero byte of each Latin letter.
        var zerosAtEven = CountZeros(head, first: 0);
        var zerosAtOdd = CountZeros(head, first: 1);

        return head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when zerosAtOdd > head.Length / 4 => Encoding.Unicode,
            _ when zerosAtEven > head.Length / 4 => Encoding.BigEndianUnicode,
            _ => Utf8OrWindows1252,
        };
    }

    private static int CountZeros(ReadOnlySpan<byte> bytes, int first)
    {
        var count = 0;
        for (var i = first; i < bytes.Length; i += 2)
        {
            count += bytes[i] == 0 ? 1 : 0;
        }

        return count;
    }

    private sealed class Windows1252Fallback : DecoderFallback
    {
        public override int MaxCharCount => 3;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Letters();

        private sealed class Letters : DecoderFallbackBuffer
        {
            private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

            private string letters = "";
            private int next;

            public override int Remaining => letters.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                letters = Windows1252.GetString(bytesUnknown);
                next = 0;
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? letters[next++] : '\0';

            public override bool MovePrevious()
            {
                if (next == 0)
                {
                    return false;
                }

                next--;
                return true;
            }
        }
    }
}
