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

        if (
            text.Length > MaxLength
            || !text.AsSpan().ContainsAnyInRange('0', '9')
            || Parts().Match(text) is not { Success: true } parts
        )
        {
            return null;
        }

        unit = parts.Groups["unit"].Success ? parts.Groups["unit"].Value : null;
        var digits = parts.Groups["digits"].Value;
        if (parts.Groups["exponent"].Success)
        {
            return decimal.TryParse(
                digits.Replace(',', '.') + parts.Groups["exponent"].Value,
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var scaled
            )
                ? Of(scaled, Spelling.None)
                : null;
        }

        var mark =
            digits.AsSpan().LastIndexOfAny('.', ',') is >= 0 and var last && digits.IndexOf(digits[last]) == last
                ? MarkOf(digits[last])
                : Spelling.None;
        return Plain(digits)
            ?? (TypedNumber.Read(digits, NumberStyle.Plain) is { IsValid: true } typed ? Of(typed.Value, mark) : null);
    }

    private static Field? Of(decimal value, Spelling mark) =>
        Plain(Math.Round(value, 9).ToString(CultureInfo.InvariantCulture)) is { } field
            ? field with
            {
                Spelling = mark,
            }
            : null;

    private static Spelling MarkOf(char mark) => mark == ',' ? Spelling.Comma : Spelling.Point;

    /// <summary>Digits with a sign and one mark at most, which is nearly every cell.</summary>
    private static Field? Plain(ReadOnlySpan<char> text)
    {
        var isNegative = text is ['-', ..];
        text = isNegative ? text[1..] : text;
        var (value, mark) = (0L, -1);
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i]) && i < MaxDigits)
            {
                value = (value * 10) + (text[i] - '0');
            }
            else if (text[i] is '.' or ',' && mark < 0 && i < text.Length - 1)
            {
                mark = i;
            }
            else
            {
                return null;
            }
        }

        var decimals = mark < 0 ? 0 : text.Length - mark - 1;
        var spelling =
            mark < 0
                ? Spelling.None
                : MarkOf(text[mark])
                    | (
                        decimals == 3 && mark is >= 1 and <= 3 && text[0] != '0' ? Spelling.MaybeGrouped : Spelling.None
                    );
        return text.IsEmpty ? null : new(FieldKind.Number, isNegative ? -value : value, decimals, spelling);
    }

    [GeneratedRegex(
        """
            ^'?(?<unit>€|EUR)?\s*(?<digits>[-+−–]?\s?[0-9][0-9.,'’\s]*?)(?<exponent>E[-+]?[0-9]{1,2})?
            \s*(?<unit>(?:€|EUR|Euro|ct|Cent)(?:\s?/\s?[kM]Wh)?|[kM]?Wh?|N?m[³3]|Punkte|points|\*)?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
    )]
    private static partial Regex Parts();
}
