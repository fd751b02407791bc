using System.Text.RegularExpressions;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Shared.Meters;

/// <summary>A line of a typed or pasted list: a date, then a number.</summary>
internal sealed partial record TypedLine(int Number, string Text)
{
    /// <summary>What still fits into a link.</summary>
    public const int MaxListLength = 2_500;

    private const int LongestQuote = 40;

    /// <summary>
    /// The lines without headings and totals; null if the list is refused, which then has its message.
    /// </summary>
    public static List<TypedLine>? AllOf(Form form, string field, UsageUnit unit)
    {
        if (form[field].Length > MaxListLength)
        {
            form.Refuse(field, T("Meters.TooLong", Show.Number(MaxListLength)));
            return null;
        }

        var lines = form[field]
            .ReplaceLineEndings("\n")
            .Split('\n')
            .Select((text, index) => new TypedLine(index + 1, WithoutCsvMarks(text)))
            .Where(line => line.Text.Length > 0)
            .ToList();
        if (lines is [var first, _, ..] && Heading().IsMatch(first.Text) && !Figure().IsMatch(first.Text))
        {
            var namedUnit = Units().Match(first.Text);
            if (namedUnit.Success && !unit.Style.Units.Contains(namedUnit.Value.ToLowerInvariant()))
            {
                first.Refuse(form, field, T("Meters.OtherUnit"));
                return null;
            }

            lines.RemoveAt(0);
        }

        return lines.FindAll(line => !Total().IsMatch(line.Text));
    }

    /// <summary>
    /// The longest start of the line that <paramref name="read"/> takes for a date, and what follows it.
    /// </summary>
    public (TDate Date, string Figure)? Split<TDate>(Func<string, TDate?> read)
        where TDate : struct
    {
        foreach (var gap in Gaps().Matches(Text).Take(4).Reverse())
        {
            var rest = Text[(gap.Index + gap.Length)..];
            var wordFollows = rest.Length > 0 && char.IsLetter(rest[0]);
            if (!wordFollows && read(Gaps().Replace(Text[..gap.Index], " ")) is { } date)
            {
                return (date, rest);
            }
        }

        return null;
    }

    /// <summary>Null if it is no amount, which then has its message.</summary>
    public decimal? AmountOf(string figure, Form form, string field, UsageUnit unit, decimal most = UsageUnit.MaxAmount)
    {
        var number = TypedNumber.Read(figure, unit.Style);
        if (FaultOf(figure, number, most) is { } fault)
        {
            Refuse(form, field, fault);
            return null;
        }

        return number.Value;
    }

    public void Refuse(Form form, string field, string cause)
    {
        var quote = Text.Length > LongestQuote ? string.Concat(Text.EnumerateRunes().Take(LongestQuote)) + "…" : Text;
        form.Refuse(field, T("Meters.InLine", Number, quote, cause));
    }

    private static string WithoutCsvMarks(string text) =>
        text.Replace("\"", "", StringComparison.Ordinal).Trim().Trim(';').Trim();

    private static string? FaultOf(string figure, TypedNumber number, decimal most)
    {
        // Two cells would otherwise pass as one number with a group of thousands.
        if (figure.AsSpan().ContainsAny('\t', ';'))
        {
            return T("Meters.OneFigure");
        }

        return number.Fault switch
        {
            NumberFault.OtherUnit => T("Meters.OtherUnit"),
            not NumberFault.None => T($"Forms.Number.{number.Fault}"),
            _ when number.Value < 0 || number.Value > most => T("Reasons.Between", 0, Show.Number(most)),
            _ => null,
        };
    }

    // A comma divides only after a whole date, since elsewhere it is a decimal mark.
    [GeneratedRegex(@"[\s;:=|]+|(?<=^[0-9]+[-./][0-9]+([-./][0-9]+)?|\p{L}),\s*")]
    private static partial Regex Gaps();

    [GeneratedRegex(
        @"monat|month|datum|date|zeitraum|verbrauch|consumption|stand\b|reading|kwh",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Heading();

    [GeneratedRegex("(?<![mM])[0-9]")]
    private static partial Regex Figure();

    [GeneratedRegex(@"\b[kM]?Wh\b|\bm[³3]", RegexOptions.IgnoreCase)]
    private static partial Regex Units();

    [GeneratedRegex(@"^(\w*summe|gesamt\w*|total|sum)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Total();
}
