using System.Globalization;
using System.Text.RegularExpressions;

namespace TariffCompare.Files.Typing;

internal enum NumberFault
{
    None,
    NotANumber,

    /// <summary>It could mean two numbers, such as <c>15,000</c>.</summary>
    Unclear,

    /// <summary>It names a unit other than the one asked for.</summary>
    OtherUnit,
}

/// <summary>A number as an Austrian types it: decimal comma or point, groups by dot or space, perhaps a unit.</summary>
internal readonly partial record struct TypedNumber(decimal Value, NumberFault Fault)
{
    private const int MaxLength = 60;

    public bool IsValid => Fault == NumberFault.None;

    public static TypedNumber Read(string text, NumberStyle style)
    {
        if (text.Length > MaxLength || Parts().Match(text) is not { Success: true } match)
        {
            return Refused(NumberFault.NotANumber);
        }

        var unit = UnitOf(match);
        if (unit.Length > 0 && !style.Units.Contains(unit))
        {
            return Refused(NumberFault.OtherUnit);
        }

        if (ToInvariant(match.Groups["digits"].Value, style.IsQuantity) is not { } digits)
        {
            return Refused(NumberFault.Unclear);
        }

        if (!decimal.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value))
        {
            return Refused(NumberFault.NotANumber);
        }

        return new TypedNumber(match.Groups["minus"].Success ? -value : value, NumberFault.None);
    }

    /// <summary>As a person types into a form, where a quantity may be "ca. 15000".</summary>
    /// <param name="groupsByComma">Whether they read English, so that <c>15,000</c> is fifteen thousand.</param>
    public static TypedNumber ReadInput(string text, NumberStyle style, bool groupsByComma)
    {
        if (!style.IsQuantity || text.Length > MaxLength)
        {
            return Read(text, style);
        }

        var figure = Roughly().Replace(text, "");
        return Read(groupsByComma ? LoneGroupComma().Replace(figure, "") : figure, style);
    }

    private static TypedNumber Refused(NumberFault fault) => new(0, fault);

    private static string UnitOf(Match parts)
    {
        var typed = parts.Groups["before"].Value + parts.Groups["after"].Value;
        return string.Concat(typed.Where(letter => !char.IsWhiteSpace(letter))).ToLowerInvariant();
    }

    /// <summary>With a decimal point and no groups; null if the digits could mean two numbers.</summary>
    private static string? ToInvariant(string digits, bool isQuantity)
    {
        if (Grouped().Match(digits) is { Success: true } grouped)
        {
            var separator = grouped.Groups["separator"].Value;
            var decimals = grouped.Groups["decimals"];
            var isOnlyMark = grouped.Groups["group"].Captures.Count == 1 && !decimals.Success;
            var couldBeDecimalMark = isOnlyMark && separator is "." or ",";
            if (!couldBeDecimalMark || (isQuantity && separator == "."))
            {
                var whole = grouped.Groups["whole"].Value.Replace(separator, "", StringComparison.Ordinal);
                return $"{whole}.{decimals.Value}";
            }

            // 15,000 kWh is fifteen in Austria and fifteen thousand to whoever learnt English numbers.
            if (isQuantity)
            {
                return null;
            }
        }

        return Ungrouped().IsMatch(digits) ? digits.Replace(',', '.') : null;
    }

    [GeneratedRegex(
        """
            ^\s* (?<before>€|EUR)?
             \s* (?:(?<minus>[-−–])|\+)?
             \s* (?<digits>[.,]?[0-9](?:[0-9.,'’\s]*[0-9])?) (?:[.,][-–]?)?
             \s* (?<after>[\p{L}€%][\p{L}€%/²³23\s]*)? $
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Parts();

    [GeneratedRegex(
        """
            ^(?<whole>[1-9][0-9]{0,2} (?<separator>[.,'’\s])(?<group>[0-9]{3}) (?:\k<separator>(?<group>[0-9]{3}))*)
             (?:(?!\k<separator>)[.,](?<decimals>[0-9]+))? $
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Grouped();

    [GeneratedRegex(
        @"^\s*(?:~|≈|(?:ca|circa|zirka|etwa|rund|ungefähr|about|around|approx)\.?)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Roughly();

    [GeneratedRegex("(?<=^[^0-9.,]*[1-9][0-9]{0,2}),(?=[0-9]{3}(?![0-9.,]))")]
    private static partial Regex LoneGroupComma();

    [GeneratedRegex("^[0-9]*[.,]?[0-9]+$")]
    private static partial Regex Ungrouped();
}
