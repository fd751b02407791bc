using TariffCompare.Engine.Hours;

namespace TariffCompare.Files.Meters;

/// <summary>One month of a meter export by the hour.</summary>
/// <param name="Days">Those with any value, oldest first.</param>
/// <param name="PeakKw">The highest quarter hour's mean power; null where the intervals are longer.</param>
internal sealed record MeteredHours(YearMonth Month, IReadOnlyList<DayLoad> Days, decimal? PeakKw);

/// <summary>Sums a meter's intervals by the hour in which they start.</summary>
internal static class MeterHours
{
    private const int Hour = 60;
    private const int QuarterHour = 15;

    // One reading that the meter skipped makes a long interval. It counts as a gap, and must not cost the month.
    private const decimal MostTimeInLongIntervals = 0.05m;

    /// <summary>The months whose intervals are an hour or shorter, oldest first.</summary>
    public static List<MeteredHours> Of(List<Usage> usages, DateInterval period)
    {
        var firstMonth = period.Start.ToYearMonth();
        var count = period.End.MonthOrdinal() - firstMonth.Ordinal() + 1;
        var months = Enumerable.Range(0, count).Select(firstMonth.PlusMonths).ToArray();
        var starts = Array.ConvertAll(months, month => Usage.MinuteOf(month.OnDayOfMonth(1)));

        var byMonth = usages.ToLookup(usage => months[PlaceAmong(starts, usage.Start)]);
        var fine = byMonth.Where(month => AreNoLongerThan(Hour, month)).OrderBy(month => month.Key);
        return [.. fine.Select(month => new MeteredHours(month.Key, DaysOf(month), PeakOf(month)))];
    }

    private static int PlaceAmong(int[] starts, int minute)
    {
        var found = Array.BinarySearch(starts, minute);
        return found >= 0 ? found : ~found - 1;
    }

    private static bool AreNoLongerThan(int minutes, IEnumerable<Usage> usages)
    {
        var all = 0L;
        var inLongIntervals = 0L;
        foreach (var usage in usages)
        {
            all += usage.Minutes;
            inLongIntervals += usage.Minutes > minutes ? usage.Minutes : 0;
        }

        return inLongIntervals <= all * MostTimeInLongIntervals;
    }

    private static List<DayLoad> DaysOf(IGrouping<YearMonth, Usage> month)
    {
        var days = month.Key.ToDateInterval().ToArray();
        var starts = Array.ConvertAll(days, Usage.MinuteOf);
        var kwh = new decimal[]?[days.Length];
        foreach (var usage in month.Where(usage => usage.Minutes <= Hour))
        {
            var day = PlaceAmong(starts, usage.Start);
            var hours = kwh[day] ??= new decimal[ViennaDay.ClockHoursOf(days[day]).Count];
            hours[(usage.Start - starts[day]) / Hour] += usage.Kwh;
        }

        var measured = Enumerable.Range(0, days.Length).Where(day => kwh[day] is not null);
        return [.. measured.Select(day => new DayLoad(days[day], kwh[day]!))];
    }

    private static decimal? PeakOf(IGrouping<YearMonth, Usage> month)
    {
        if (!AreNoLongerThan(QuarterHour, month))
        {
            return null;
        }

        // One more, as the month's last interval may reach into the next.
        var first = Usage.MinuteOf(month.Key.OnDayOfMonth(1));
        var end = Usage.MinuteOf(month.Key.PlusMonths(1).OnDayOfMonth(1));
        var kwh = new decimal[((end - first) / QuarterHour) + 1];
        foreach (var usage in month.Where(usage => usage.Minutes <= QuarterHour))
        {
            var quarter = (usage.Start - first) / QuarterHour;
            var endOfQuarter = first + ((quarter + 1) * QuarterHour);
            var inNext = usage.End > endOfQuarter ? usage.Kwh * (usage.End - endOfQuarter) / usage.Minutes : 0;
            kwh[quarter] += usage.Kwh - inNext;
            kwh[quarter + 1] += inNext;
        }

        return Rounding.ToPlaces(kwh.Max() * Hour / QuarterHour, 4);
    }
}
