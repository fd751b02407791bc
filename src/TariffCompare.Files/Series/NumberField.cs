using System.Globalization;
using System.Text.RegularExpressions;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Series;

/// <summary>Reads a cell as a number, and notes which decimal mark it has.</summary>
internal static partial class NumberField
{
    private const int MaxDigits = 18;
    private const int MaxLength = 50;

    public static Field? Read(Cell cell, out string? unit)
    {
        unit = null;
        var text = cell.Text;
        if (Plain(text) is { } plain)
        {
            return cell.IsNumber ? plain with { Spelling = Spelling.None } : plain;
        }

        var couldBeANumber =
            text.Length <= MaxLength && text.AsSpan().ContainsAnyInRange('0', '9') && !text.Contains(':');
        if (!couldBeANumber || Parts().Match(text) is not { Success: true } parts)
        {
            return null;
        }

        unit = parts.Groups["unit"].Success ? parts.Groups["unit"].Value : null;
        var digits = parts.Groups["digits"].Value;
        var exponent = parts.Groups["exponent"];
        return exponent.Success ? Scientific(digits + exponent.Value) : Plain(digits) ?? Grouped(digits);
    }

    private static Field? Scientific(string text)
    {
        var isNumber = decimal.TryParse(
            text.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var value
        );
        return isNumber ? Of(value, Spelling.None) : null;
    }

    private static Field? Grouped(string digits)
    {
        if (TypedNumber.Read(digits, NumberStyle.Plain) is not { IsValid: true } typed)
        {
            return null;
        }

        // A mark that comes twice groups thousands, and so shows nothing of the decimal mark.
        var last = digits.AsSpan().LastIndexOfAny('.', ',');
        var isDecimalMark = last >= 0 && digits.IndexOf(digits[last]) == last;
        return Of(typed.Value, isDecimalMark ? MarkOf(digits[last]) : Spelling.None);
    }

    private static Field? Of(decimal value, Spelling mark)
    {
        var digits = Math.Round(value, 9).ToString(CultureInfo.InvariantCulture);
        return Plain(digits) is { } field ? field with { Spelling = mark } : null;
    }

    private static Spelling MarkOf(char mark) => mark == ',' ? Spelling.Comma : Spelling.Point;

    /// <summary>Digits with a sign and one mark at most, which is nearly every cell.</summary>
    private static Field? Plain(ReadOnlySpan<char> text)
    {
        var isNegative = text is ['-', ..];
        var digits = isNegative ? text[1..] : text;
        var value = 0L;
        var mark = -1;
        for (var i = 0; i < digits.Length; i++)
        {
            if (char.IsAsciiDigit(digits[i]) && i < MaxDigits)
            {
                value = (value * 10) + (digits[i] - '0');
            }
            else if (digits[i] is '.' or ',' && mark < 0 && i < digits.Length - 1)
            {
                mark = i;
            }
            else
            {
                return null;
            }
        }

        if (mark < 0)
        {
            return digits.IsEmpty ? null : new Field(FieldKind.Number, isNegative ? -value : value);
        }

        var decimals = digits.Length - mark - 1;
        var mayGroupThousands = decimals == 3 && mark is >= 1 and <= 3 && digits[0] != '0';
        var spelling = MarkOf(digits[mark]) | (mayGroupThousands ? Spelling.MaybeGrouped : Spelling.None);
        return new Field(FieldKind.Number, isNegative ? -value : value, decimals, spelling);
    }

    [GeneratedRegex(
        """
            ^'?(?<unit>€|EUR)?\s*(?<digits>[-+−–]?\s?[0-9][0-9.,'’\s]*?)(?<exponent>E[-+]?[0-9]{1,2})?
            \s*(?<unit>(?:€|EUR|Euro|ct|Cent)(?:\s?/\s?[kM]Wh)?|[kM]?Wh?|N?m[³3]|Punkte|points)?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
    )]
    private static partial Regex Parts();
}
