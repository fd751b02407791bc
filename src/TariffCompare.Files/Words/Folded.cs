using System.Text;

namespace TariffCompare.Files.Words;

internal static class Folded
{
    /// <summary>Lower case, without umlauts, and with underscores and camel case as spaces.</summary>
    public static string Of(string text)
    {
        var folded = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            // Two small letters must come first, so that "kWh" stays one word.
            var startsAWord = char.IsUpper(text[i]) && i > 2 && char.IsLower(text[i - 1]) && char.IsLower(text[i - 2]);
            folded.Append(startsAWord ? " " : "").Append(Plain(char.ToLowerInvariant(text[i])));
        }

        return folded.ToString();
    }

    private static string Plain(char letter) =>
        letter switch
        {
            'ä' => "ae",
            'ö' => "oe",
            'ü' => "ue",
            'ß' => "ss",
            '\u0308' => "e",
            '³' => "3",
            '_' or '\u00a0' or '\n' or '\r' => " ",
            _ => letter.ToString(),
        };
}
