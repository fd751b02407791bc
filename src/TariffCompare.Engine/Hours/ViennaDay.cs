namespace TariffCompare.Engine.Hours;

/// <summary>A day on Vienna's wall clock, which has 23, 24 or 25 hours.</summary>
internal static class ViennaDay
{
    private static readonly int[] Usual = [.. Enumerable.Range(0, 24)];
    private static readonly int[] WithoutTwo = [.. Usual.Where(hour => hour != 2)];
    private static readonly int[] WithTwoTwice = [.. Usual.Append(2).Order()];

    public static DateTimeZone Zone { get; } = DateTimeZoneProviders.Tzdb["Europe/Vienna"];

    public static Instant StartOf(LocalDate day) => Zone.AtStartOfDay(day).ToInstant();

    /// <summary>What the clock shows at the start of each of the day's hours.</summary>
    public static IReadOnlyList<int> ClockHoursOf(LocalDate day)
    {
        var length = StartOf(day.PlusDays(1)) - StartOf(day);
        return length.TotalHours switch
        {
            23 => WithoutTwo,
            25 => WithTwoTwice,
            _ => Usual,
        };
    }
}
