namespace TariffCompare.Engine.Hours;

internal enum Season
{
    /// <summary>April to September.</summary>
    Summer,
    Winter,
}

/// <summary>The mean of each hour on the clock, for each season that has a day.</summary>
internal sealed class AverageDays
{
    private readonly Dictionary<Season, decimal[]> bySeason;

    private AverageDays(IEnumerable<(LocalDate Day, IReadOnlyList<decimal> Hours)> days) =>
        bySeason = days.GroupBy(each => SeasonOf(each.Day)).ToDictionary(season => season.Key, MeansOf);

    /// <summary>24 values from midnight on; null without a day in that season.</summary>
    public IReadOnlyList<decimal>? In(Season season) => bySeason.GetValueOrDefault(season);

    /// <summary>In kWh.</summary>
    public static AverageDays Of(IEnumerable<DayLoad> days) => new(days.Select(day => (day.Day, day.Kwh)));

    /// <summary>In EUR/MWh.</summary>
    public static AverageDays Of(IEnumerable<DayPrices> days) => new(days.Select(day => (day.Day, day.Hours)));

    private static Season SeasonOf(LocalDate day) => day.Month is >= 4 and <= 9 ? Season.Summer : Season.Winter;

    private static decimal[] MeansOf(IEnumerable<(LocalDate Day, IReadOnlyList<decimal> Hours)> days)
    {
        var sums = new decimal[24];
        var counts = new int[24];
        foreach (var (day, hours) in days)
        {
            foreach (var (onTheClock, value) in ViennaDay.ClockHoursOf(day).Zip(hours))
            {
                sums[onTheClock] += value;
                counts[onTheClock]++;
            }
        }

        return [.. sums.Zip(counts, (sum, count) => count == 0 ? 0 : sum / count)];
    }
}
