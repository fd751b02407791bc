using TariffCompare.Engine.Hours;

namespace TariffCompare.Files.Series;

/// <summary>
/// Lays wall-clock times on the time line. It remembers the doubled autumn hour, which only order tells apart.
/// </summary>
internal sealed class ViennaClock
{
    private readonly HashSet<DateTime> seenStarts = [];
    private readonly HashSet<DateTime> seenEnds = [];

    public static DateTimeZone Zone => ViennaDay.Zone;

    public static Instant StartOf(LocalDate day) => ViennaDay.StartOf(day);

    public static LocalDate DayOf(Instant instant) => instant.InZone(Zone).Date;

    public static Instant AtOffset(DateTime time, int offsetMinutes) =>
        Instant.FromDateTimeUtc(DateTime.SpecifyKind(time.AddMinutes(-offsetMinutes), DateTimeKind.Utc));

    public static Instant Leniently(DateTime time) => Zone.AtLeniently(LocalDateTime.FromDateTime(time)).ToInstant();

    /// <summary>Null in the hour that spring skips.</summary>
    public Instant? Starting(DateTime time) =>
        Map(time) switch
        {
            { Count: 0 } => null,
            { Count: 2 } twice when !seenStarts.Add(time) => twice.Last().ToInstant(),
            var once => once.First().ToInstant(),
        };

    /// <summary>
    /// The start of the interval that ends at <paramref name="time"/>. At a clock change files call that moment 02:00
    /// or 03:00.
    /// </summary>
    public Instant? Ending(DateTime time, TimeSpan length)
    {
        var start = time - length;
        return time.TimeOfDay.TotalHours switch
        {
            3 when Map(start).Count == 0 => Starting(start.AddHours(-1)),
            2 when Map(time).Count == 2 && !seenEnds.Add(time) => Starting(start.AddHours(1)),
            _ => Starting(start),
        };
    }

    private static NodaTime.TimeZones.ZoneLocalMapping Map(DateTime time) =>
        Zone.MapLocal(LocalDateTime.FromDateTime(time));
}
