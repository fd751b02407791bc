using System.Globalization;
using System.Text.RegularExpressions;

namespace TariffCompare.Files.Typing;

/// <summary>Days and months as people write them in Austria. A two-digit year is in this century.</summary>
internal static partial class TypedDate
{
    private static readonly string[][] MonthNames =
    [
        ["jänner", "jaenner", "januar", "january"],
        ["februar", "feber", "february"],
        ["märz", "maerz", "mrz", "march"],
        ["april"],
        ["mai", "may"],
        ["juni", "june"],
        ["juli", "july"],
        ["august"],
        ["september"],
        ["oktober", "october"],
        ["november"],
        ["dezember", "december"],
    ];

    /// <summary><c>2026-01-31</c>, <c>31.1.2026</c>, <c>31.01.26</c> or <c>31. Jänner 2026</c>; else null.</summary>
    public static LocalDate? ReadDay(string text)
    {
        var match = Day().Match(text.Trim());
        if (!match.Success || MonthOf(match) is not { } month)
        {
            return null;
        }

        var day = Number(match, "day");
        return day >= 1 && day <= month.ToDateInterval().Length ? month.OnDayOfMonth(day) : null;
    }

    /// <summary>
    /// <c>2026-01</c>, <c>01/2026</c>, <c>Jänner 2026</c>, <c>Jän.26</c> or a month's first day; else null.
    /// </summary>
    public static YearMonth? ReadMonth(string text)
    {
        var match = Month().Match(text.Trim());
        if (match.Success)
        {
            return MonthOf(match);
        }

        return ReadDay(text) is { Day: 1 } day ? day.ToYearMonth() : null;
    }

    private static YearMonth? MonthOf(Match match)
    {
        var name = match.Groups["name"].Value.ToLowerInvariant();
        var month = name.Length == 0 ? Number(match, "month") : MonthNamed(name);
        var century = match.Groups["year"].Length == 2 ? 2000 : 0;
        var year = century + Number(match, "year");
        return month is >= 1 and <= 12 && year is >= 1900 and <= 2200 ? new YearMonth(year, month) : null;
    }

    /// <summary>1 to 12, or 0 if no month's name starts so.</summary>
    private static int MonthNamed(string start) =>
        1 + Array.FindIndex(MonthNames, names => names.Any(name => name.StartsWith(start, StringComparison.Ordinal)));

    private static int Number(Match match, string group) =>
        int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        """
            ^(?: (?<year>[0-9]{4})[-/](?<month>[0-9]{1,2})[-/](?<day>[0-9]{1,2})
               | (?<day>[0-9]{1,2})\.\s?(?<month>[0-9]{1,2})\.\s?(?<year>[0-9]{4}|[0-9]{2})
               | (?<day>[0-9]{1,2})[-.\s]+(?<name>\p{L}{3,9})[-.\s]+(?<year>[0-9]{4}|[0-9]{2}) )$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Day();

    [GeneratedRegex(
        """
            ^(?: (?<year>[0-9]{4})[-/M](?<month>[0-9]{1,2})
               | (?<month>[0-9]{1,2})[-/.]\s?(?<year>[0-9]{4})
               | (?<month>[0-9]{2})/(?<year>[0-9]{2})
               | (?<name>\p{L}{3,9})[-./'\s]*(?<year>[0-9]{4}|[0-9]{2})
               | (?<year>[0-9]{4})[-\s]+(?<name>\p{L}{3,9})\.? )$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Month();
}
