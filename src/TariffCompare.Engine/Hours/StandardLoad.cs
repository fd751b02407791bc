using System.Collections.Concurrent;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Hours;

/// <summary>A standard profile laid over the calendar, for a household whose own hours are not known.</summary>
internal sealed class StandardLoad(LoadProfile profile, IEnumerable<TypicalDay> typicalDays, HourlyData data)
{
    private const int QuartersOfAnHour = 4;

    private readonly Dictionary<(string Period, string Kind), decimal[]> kwhByClockHour = typicalDays.ToDictionary(
        day => (day.Period, day.Kind),
        KwhByClockHour
    );

    // Built on first use, and at most one for each month that can be billed.
    private readonly ConcurrentDictionary<YearMonth, MonthLoad> reduced = new();
    private readonly ConcurrentDictionary<YearMonth, MonthLoad> reducedInCheapestHours = new();

    public DayLoad On(LocalDate day)
    {
        var typical = kwhByClockHour[(ProfileCalendar.PeriodOf(day, profile), ProfileCalendar.KindOf(day))];
        var season = ProfileCalendar.SeasonFactorOf(day);
        return new DayLoad(day, [.. ViennaDay.ClockHoursOf(day).Select(hour => typical[hour] * season)]);
    }

    /// <summary>On the month's own calendar. It has a spot factor only if all of its prices are known.</summary>
    public MonthLoad In(YearMonth month) => reduced.GetOrAdd(month, static (key, self) => self.Reduce(key), this);

    /// <inheritdoc cref="Reduction.InCheapestHours"/>
    public MonthLoad InCheapestHours(YearMonth month) =>
        reducedInCheapestHours.GetOrAdd(month, key => Reduction.InCheapestHours(DaysOf(key), data));

    private static decimal[] KwhByClockHour(TypicalDay day) =>
        [.. day.Watts.Chunk(QuartersOfAnHour).Select(watts => watts.Average() / 1000)];

    private MonthLoad Reduce(YearMonth month) => Reduction.Of(DaysOf(month), data);

    private List<DayLoad> DaysOf(YearMonth month) => [.. month.ToDateInterval().Select(On)];
}
