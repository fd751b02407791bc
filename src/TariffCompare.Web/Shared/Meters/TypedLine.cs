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

    /// <summary>The lines without headings and totals; null if the list is refused, which then has its message.</summary>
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
            .Select(
                (text, i) =>
                    new TypedLine(i + 1, text.Replace("\"", "", StringComparison.Ordinal).Trim().Trim(';').Trim())
            )
            .Where(line => line.Text.Length > 0)
            .ToList();
        if (lines is [var first, _, ..] && Heading().IsMatch(first.Text) && !Figure().IsMatch(first.Text))
        {
            if (
                Units().Match(first.Text) is { Success: true } named
                && !unit.Style.Units.Contains(named.Value.ToLowerInvariant())
            )
            {
                first.Refuse(form, field, T("Meters.OtherUnit"));
                return null;
            }

            lines.RemoveAt(0);
        }

        return lines.FindAll(line => !Total().IsMatch(line.Text));
    }

    /// <summary>The longest start of the line that <paramref name="read"/> takes for a date, and what follows it.</summary>
    public (TDate Date, string Figure)? Split<TDate>(Func<string, TDate?> read)
        where TDate : struct
    {
        foreach (var gap in Gaps().Matches(Text).Take(4).Reverse())
        {
            if (
                !char.IsLetter(Text.ElementAtOrDefault(gap.Index + gap.Length))
                && read(Gaps().Replace(Text[..gap.Index], " ")) is { } date
            )
            {
                return (date, Text[(gap.Index + gap.Length)..]);
            }
        }

        return null;
    }

    /// <summary>Null if it is no amount, which then has its message.</summary>
    public decimal? AmountOf(string figure, Form form, string field, UsageUnit unit, decimal most = UsageUnit.MaxAmount)
    {
        // Two cells would otherwise pass as one number with a group of thousands.
        var number = TypedNumber.Read(figure, unit.Style);
        var fault =
            figure.AsSpan().ContainsAny('\t', ';') ? T("Meters.OneFigure")
            : number.Fault == NumberFault.OtherUnit ? T("Meters.OtherUnit")
            : !number.IsValid ? T($"Forms.Number.{number.Fault}")
            : number.Value < 0 || number.Value > most ? T("Reasons.Between", 0, Show.Number(most))
            : null;
        if (fault is not null)
        {
            Refuse(form, field, fault);
        }

        return fault is null ? number.Value : null;
    }

    public void Refuse(Form form, string field, string cause) =>
        form.Refuse(
            field,
            T(
                "Meters.InLine",
                Number,
                Text.Length > LongestQuote ? string.Concat(Text.EnumerateRunes().Take(LongestQuote)) + "…" : Text,
                cause
            )
        );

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
