using System.Text.RegularExpressions;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Series;

/// <summary>Reads a cell as a month, a day, a moment, a time of day, or "from - to" of these.</summary>
internal static partial class DateField
{
    private const int MaxLength = 80;

    private static readonly string[] RangeMarks = [" - ", "–", " bis ", " to ", "-"];

    private static readonly DateTime ExcelsDayZero = new(1899, 12, 30);

    public static Field? Read(ReadOnlySpan<char> text)
    {
        text = text.TrimStart('\'');
        if (text.Length is < 4 or > MaxLength || !text.ContainsAnyInRange('0', '9'))
        {
            return null;
        }

        return Numeric(text) ?? Range(text) ?? Worded(text.ToString());
    }

    /// <summary>
    /// A number under a heading such as "Datum": Excel's serial day, <c>202601</c>, <c>20260131</c>,
    /// <c>202601311430</c> or Unix time.
    /// </summary>
    public static Field? FromNumber(decimal number) =>
        number switch
        {
            >= 30_000 and < 60_000 => At(ExcelsDayZero.AddSeconds((double)Math.Round(number * 86_400))),
            _ when !decimal.IsInteger(number) => null,
            >= 1900_01 and <= 2200_12 => Date((int)number / 100, (int)number % 100, 1, Spelling.MonthOnly),
            >= 1900_01_01 and <= 2200_12_31 => Date((int)number / 10_000, (int)number / 100 % 100, (int)number % 100),
            >= 1e9m and < 3e9m => At(DateTime.UnixEpoch.AddSeconds((long)number), Spelling.HasOffset),
            >= 1900_01_01_0000 and <= 2200_12_31_2400 => DayWithTime((long)number),
            >= 1900_01_01_000000 and <= 2200_12_31_240000 when number % 100 == 0 => FromNumber(number / 100),
            >= 1e12m and < 3e12m => FromNumber(Math.Round(number / 1000)),
            _ => null,
        };

    private static Field At(DateTime time, Spelling spelling = Spelling.None) =>
        new(FieldKind.Date, time.Ticks, Spelling: spelling);

    private static Field? Date(int year, int month, int day, Spelling spelling = Spelling.None)
    {
        var isMonth = year is >= 1900 and <= 2200 && month is >= 1 and <= 12;
        return isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? At(new DateTime(year, month, day), spelling)
            : null;
    }

    private static Field? DayWithTime(long digits)
    {
        var time = new TimeSpan((int)(digits / 100 % 100), (int)(digits % 100), 0);
        var isOnTheClock = digits % 100 < 60 && time.TotalDays <= 1;
        return isOnTheClock && FromNumber(digits / 10_000) is { } day ? At(day.Time + time) : null;
    }

    private static Field? Numeric(ReadOnlySpan<char> text)
    {
        var digits = new DigitReader(text);
        var firstLength = digits.Take(out var first);
        if (firstLength == 0 || digits.Rest is not [var mark, ..])
        {
            return null;
        }

        if (mark is not ('.' or '-' or '/'))
        {
            return ClockField.Read(new Field(FieldKind.Clock), text);
        }

        digits.Skip(mark);
        if (digits.Take(out var second) is not (1 or 2) || !digits.Skip(mark))
        {
            return null;
        }

        var thirdLength = digits.Take(out var third);
        var year = thirdLength == 2 ? 2000 + third : third;
        var date = (firstLength, thirdLength, mark) switch
        {
            (4, 1 or 2, _) => Date(first, second, third),
            (<= 2, 2 or 4, '/') => Slashed(first, second, year),
            (<= 2, 4, _) or (<= 2, 2, '.') => Date(year, second, first),
            _ => null,
        };
        return date is null || digits.Rest.IsEmpty
            ? date
            : ClockField.Read(date.Value, digits.Rest.TrimStart("Tt,\u00a0 "));
    }

    private static Field? Slashed(int first, int second, int year)
    {
        if (second > 12)
        {
            return Date(year, first, second, Spelling.MonthFirst);
        }

        if (first > 12)
        {
            return Date(year, second, first, Spelling.DayFirst);
        }

        return Date(year, second, first, first == second ? Spelling.None : Spelling.MaybeSwapped);
    }

    private static Field? Range(ReadOnlySpan<char> text)
    {
        foreach (var mark in RangeMarks)
        {
            var at = text.IndexOf(mark);
            if (at <= 0 || Numeric(text[..at].Trim()) is not { } first)
            {
                continue;
            }

            if (Numeric(text[(at + mark.Length)..].Trim()) is { } last && last.Kind <= first.Kind)
            {
                return first with { Second = EndOf(first, last) };
            }
        }

        return null;
    }

    private static long EndOf(Field first, Field last)
    {
        if (last.Kind == FieldKind.Date)
        {
            return last.Value;
        }

        var isMidnight = last.Value == 0;
        return first.Time.Date.Ticks + (isMidnight ? TimeSpan.TicksPerDay : last.Value);
    }

    private static Field? Worded(string text)
    {
        var parts = Words().Match(text.Replace("a\u0308", "ä", StringComparison.OrdinalIgnoreCase)).Groups;
        var date = parts["month"].Success ? $"{parts["day"]} {parts["month"]} {parts["year"]}" : parts["date"].Value;
        var time = parts["time"];
        var typed = TypedDate.ReadDay(date) is { } day ? Date(day.Year, day.Month, day.Day) : null;
        if ((Numeric(date) ?? typed) is { Kind: FieldKind.Date } found)
        {
            return time.Success ? ClockField.Read(found, time.ValueSpan) : found;
        }

        return !time.Success && TypedDate.ReadMonth(date) is { } month
            ? Date(month.Year, month.Month, 1, Spelling.MonthOnly)
            : null;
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
