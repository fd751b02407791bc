namespace TariffCompare.Files.Meters.Placing;

internal static class Spans
{
    public static readonly TimeSpan Day = TimeSpan.FromDays(1);

    /// <summary>The shortest day.</summary>
    public static readonly TimeSpan AlmostADay = TimeSpan.FromHours(23);

    public static bool DividesADay(TimeSpan span) =>
        span.TotalMinutes is >= 1 and <= 720 && Day.Ticks % span.Ticks == 0;

    /// <summary>Of equally common ones the shortest; zero of none.</summary>
    public static TimeSpan Commonest(IEnumerable<TimeSpan> spans) =>
        spans
            .CountBy(span => span)
            .OrderByDescending(count => count.Value)
            .ThenBy(count => count.Key)
            .FirstOrDefault()
            .Key;

    /// <summary>"00:14:59" and "23:59" are ends too.</summary>
    public static TimeSpan InWholeMinutes(TimeSpan span)
    {
        var minutes = Math.Round(span.TotalMinutes);
        return TimeSpan.FromMinutes(minutes % 15 == 14 ? minutes + 1 : minutes);
    }
}
