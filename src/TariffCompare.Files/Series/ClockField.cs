using System.Globalization;

namespace TariffCompare.Files.Series;

/// <summary>Reads a time of day, with whatever follows it: a zone, an offset, or AM and PM.</summary>
internal static class ClockField
{
    private static readonly string[] OffsetFormats = [@"hh\:mm", "hhmm", "hh"];

    /// <param name="date">The day that the time is added to, or an empty clock.</param>
    public static Field? Read(Field date, ReadOnlySpan<char> text)
    {
        var digits = new DigitReader(text);
        if (digits.Take(out var hour) is not (1 or 2))
        {
            return null;
        }

        // "2A:00" and "2B:00" are the two hours of the autumn change, which their order tells apart as well.
        if (hour == 2 && !digits.Skip('A'))
        {
            digits.Skip('B');
        }

        var second = 0;
        if (!digits.Skip(':') || digits.Take(out var minute) != 2 || (digits.Skip(':') && digits.Take(out second) != 2))
        {
            return null;
        }

        var rest = (digits.Skip('.') ? digits.Rest.TrimStart("0123456789") : digits.Rest).Trim();
        var suffix = rest.IsEmpty ? "" : rest.Trim("()").ToString().ToUpperInvariant();
        if (suffix is "AM" or "PM" && hour <= 12)
        {
            hour = (hour % 12) + (suffix == "PM" ? 12 : 0);
            suffix = "";
        }

        var time = new TimeSpan(hour, minute, second);
        var isOnTheClock = minute <= 59 && second <= 59 && time.TotalDays <= 1;
        return isOnTheClock ? InZone(date with { Value = date.Value + time.Ticks }, suffix) : null;
    }

    // Files write MEZ all year, so the names of Vienna's zone only say "on the wall clock".
    private static Field? InZone(Field moment, string zone)
    {
        if (zone is "" or "UHR" or "MEZ" or "MESZ" or "CET" or "CEST" or "CET/CEST" or "A" or "B")
        {
            return moment;
        }

        return OffsetOf(zone) is { } offset
            ? moment with
            {
                OffsetMinutes = (short)offset.TotalMinutes,
                Spelling = moment.Spelling | Spelling.HasOffset,
            }
            : null;
    }

    private static TimeSpan? OffsetOf(string zone)
    {
        if (zone is "Z" or "UTC" or "GMT")
        {
            return TimeSpan.Zero;
        }

        if (
            zone is not ['+' or '-', _, _, ..]
            || !TimeSpan.TryParseExact(zone[1..], OffsetFormats, CultureInfo.InvariantCulture, out var span)
        )
        {
            return null;
        }

        return zone[0] == '-' ? -span : span;
    }
}
