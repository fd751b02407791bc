using System.Globalization;
using System.Text.RegularExpressions;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Series;

/// <summary>Reads a cell as a month, a day, a moment, a time of day, or "from - to" of these.</summary>
internal static partial class DateField
{
    private const int MaxLength = 80;

    private static readonly string[] RangeMarks = [" - ", "–", " bis ", " to ", "-"];

    private static readonly string[] OffsetFormats = [@"hh\:mm", "hhmm", "hh"];

    public static Field? Read(ReadOnlySpan<char> text)
    {
        text = text.TrimStart('\'');
        if (text.Length is < 4 or > MaxLength || !text.ContainsAnyInRange('0', '9'))
        {
            return null;
        }

        return Numeric(text) ?? Range(text) ?? Worded(text.ToString());
    }

    /// <summary>A number under a heading such as "Datum": Excel's serial day, <c>202601</c>, <c>20260131</c>, <c>202601311430</c> or Unix time.</summary>
    public static Field? FromNumber(decimal number) =>
        number switch
        {
            >= 30_000 and < 60_000 => new(
                FieldKind.Date,
                new DateTime(1899, 12, 30).AddSeconds((double)Math.Round(number * 86_400)).Ticks
            ),
            _ when !decimal.IsInteger(number) => null,
            >= 1900_01 and <= 2200_12 => Date((int)number / 100, (int)number % 100, 1, Spelling.MonthOnly),
            >= 1900_01_01 and <= 2200_12_31 => Date((int)number / 10_000, (int)number / 100 % 100, (int)number % 100),
            >= 1e9m and < 3e9m => new(
                FieldKind.Date,
                DateTime.UnixEpoch.AddSeconds((long)number).Ticks,
                Spelling: Spelling.HasOffset
            ),
            >= 1900_01_01_0000
            and <= 2200_12_31_2400
                when number % 100 < 60
                    && number % 10_000 <= 2400
                    && FromNumber(decimal.Truncate(number / 10_000)) is { } day => day with
            {
                Value = day.Value + new TimeSpan((int)(number % 10_000) / 100, (int)(number % 100), 0).Ticks,
            },
            >= 1900_01_01_000000 and <= 2200_12_31_240000 when number % 100 == 0 => FromNumber(number / 100),
            >= 1e12m and < 3e12m => FromNumber(Math.Round(number / 1000)),
            _ => null,
        };

    private static Field? Date(int year, int month, int day, Spelling spelling = Spelling.None) =>
        year is >= 1900 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new(FieldKind.Date, new DateTime(year, month, day).Ticks, Spelling: spelling)
            : null;

    // By hand, because a year of quarter hours has 70,000 of these.
    private static Field? Numeric(ReadOnlySpan<char> text)
    {
        var rest = text;
        var firstLength = Take(ref rest, out var first);
        if (firstLength == 0 || rest is not [var mark, ..])
        {
            return null;
        }

        if (mark == ':')
        {
            return WithTime(new(FieldKind.Clock), text);
        }

        if (
            mark is not ('.' or '-' or '/')
            || !Skip(ref rest, mark)
            || Take(ref rest, out var second) is not (1 or 2)
            || !Skip(ref rest, mark)
        )
        {
            return null;
        }

        var thirdLength = Take(ref rest, out var third);
        var year = thirdLength == 2 ? 2000 + third : third;
        var date = (firstLength, thirdLength, mark) switch
        {
            (4, 1 or 2, _) => Date(first, second, third),
            (<= 2, 2 or 4, '/') when second > 12 => Date(year, first, second, Spelling.MonthFirst),
            (<= 2, 2 or 4, '/') => Date(
                year,
                second,
                first,
                first > 12 ? Spelling.DayFirst
                    : first == second ? Spelling.None
                    : Spelling.MaybeSwapped
            ),
            (<= 2, 4, _) or (<= 2, 2, '.') => Date(year, second, first),
            _ => null,
        };
        return date is null || rest.IsEmpty ? date : WithTime(date.Value, rest.TrimStart("Tt,\u00a0 "));
    }

    private static Field? WithTime(Field date, ReadOnlySpan<char> text)
    {
        var second = 0;
        if (
            Take(ref text, out var hour) is not (1 or 2)
            || !Skip(ref text, ':')
            || Take(ref text, out var minute) != 2
            || (Skip(ref text, ':') && Take(ref text, out second) != 2)
        )
        {
            return null;
        }

        text = (Skip(ref text, '.') ? text.TrimStart("0123456789") : text).Trim();
        int? offset = null;
        if (!text.IsEmpty)
        {
            switch (text.Trim("()").ToString().ToUpperInvariant())
            {
                // A and B mark the two hours of the autumn change, which their order tells apart as well.
                case "UHR" or "MEZ" or "CET" or "CET/CEST" or "A" or "B":
                    break;
                case "AM" or "PM" when hour <= 12:
                    hour = (hour % 12) + (text[0] is 'P' or 'p' ? 12 : 0);
                    break;
                case "Z" or "UTC" or "GMT":
                    offset = 0;
                    break;

                // Files write MEZ all year, so only summer time is taken at its word.
                case "MESZ"
                or "CEST":
                    offset = 120;
                    break;
                case ['+' or '-', _, _, ..] zone
                    when TimeSpan.TryParseExact(zone[1..], OffsetFormats, CultureInfo.InvariantCulture, out var span):
                    offset = (int)span.TotalMinutes * (zone[0] == '-' ? -1 : 1);
                    break;
                default:
                    return null;
            }
        }

        var time = new TimeSpan(hour, minute, second);
        return minute > 59 || second > 59 || time.TotalDays > 1
            ? null
            : date with
            {
                Value = date.Value + time.Ticks,
                OffsetMinutes = (short)(offset ?? 0),
                Spelling = date.Spelling | (offset is null ? Spelling.None : Spelling.HasOffset),
            };
    }

    private static Field? Range(ReadOnlySpan<char> text)
    {
        foreach (var mark in RangeMarks)
        {
            if (
                text.IndexOf(mark) is > 0 and var at
                && Numeric(text[..at].Trim()) is { } first
                && Numeric(text[(at + mark.Length)..].Trim()) is { } to
                && to.Kind <= first.Kind
            )
            {
                var end = to.Kind == FieldKind.Clock ? first.Time.Date.Ticks + to.Value : to.Value;
                return first with
                {
                    Second =
                        end == first.Time.Date.Ticks && to.Kind == FieldKind.Clock ? end + TimeSpan.TicksPerDay : end,
                };
            }
        }

        return null;
    }

    private static Field? Worded(string text)
    {
        var parts = Words().Match(text.Replace("a\u0308", "ä", StringComparison.OrdinalIgnoreCase));
        var date = parts.Groups["month"].Success
            ? $"{parts.Groups["day"]} {parts.Groups["month"]} {parts.Groups["year"]}"
            : parts.Groups["date"].Value;
        if (
            (Numeric(date) ?? (TypedDate.ReadDay(date) is { } day ? Date(day.Year, day.Month, day.Day) : null)) is
            { Kind: FieldKind.Date } found
        )
        {
            return parts.Groups["time"].Success ? WithTime(found, parts.Groups["time"].ValueSpan) : found;
        }

        return !parts.Groups["time"].Success && TypedDate.ReadMonth(date) is { } month
            ? Date(month.Year, month.Month, 1, Spelling.MonthOnly)
            : null;
    }

    private static int Take(ref ReadOnlySpan<char> text, out int number)
    {
        var length = 0;
        while (length < Math.Min(text.Length, 5) && char.IsAsciiDigit(text[length]))
        {
            length++;
        }

        number = length == 0 ? 0 : int.Parse(text[..length], NumberStyles.None, CultureInfo.InvariantCulture);
        text = text[length..];
        return length;
    }

    private static bool Skip(ref ReadOnlySpan<char> text, char mark)
    {
        var isThere = text.StartsWith(mark);
        text = isThere ? text[1..] : text;
        return isThere;
    }

    [GeneratedRegex(
        """
            ^(?:(?:mo|di|mi|do|fr|sa|so|tu|we|th|su)\p{L}{0,8}\.?,?\s+)?
            (?:(?<month>\p{L}{3,9})\.?\s(?<day>[0-9]{1,2}),\s(?<year>[0-9]{4})|(?<date>.+?))
            (?:,?\s+(?<time>[0-9]{1,2}:[0-9]{2}.*))?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
    )]
    private static partial Regex Words();
}
