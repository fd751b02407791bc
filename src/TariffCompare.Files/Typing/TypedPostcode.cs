using System.Text.RegularExpressions;

namespace TariffCompare.Files.Typing;

internal static partial class TypedPostcode
{
    /// <summary>
    /// Without the "A-" that letters used to carry, the place's name, or the number format of a spreadsheet.
    /// Any other text comes back as it is.
    /// </summary>
    public static string Read(string text)
    {
        var typed = text.Trim();
        if (WithPlace().Match(typed) is { Success: true } withPlace)
        {
            return withPlace.Groups["postcode"].Value;
        }

        if (typed is ['A' or 'a', '-', .. var digits])
        {
            return digits;
        }

        var mayBeFormatted = typed.Length > 4 && typed[0] != '0';
        if (!mayBeFormatted)
        {
            return typed;
        }

        var number = TypedNumber.Read(typed, NumberStyle.Count);
        var isPostcode = number is { IsValid: true, Value: >= 1_000 and <= 9_999 } && decimal.IsInteger(number.Value);
        return isPostcode ? $"{(int)number.Value}" : typed;
    }

    [GeneratedRegex(
        """
            ^(?: (?:[Aa]-)? (?<postcode>[0-9]{4}) [\s,]+ \p{L}[^0-9]*
               | \p{L}[^0-9]*[\s,] (?<postcode>[0-9]{4}) )$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex WithPlace();
}
