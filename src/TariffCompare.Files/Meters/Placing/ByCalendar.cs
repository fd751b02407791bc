using TariffCompare.Files.Meters.Checks;
using TariffCompare.Files.Meters.Values;

namespace TariffCompare.Files.Meters.Placing;

/// <summary>Places rows that have one date each: days, weeks, months, or a logbook's entries.</summary>
internal static class ByCalendar
{
    /// <summary>Readings noted now and then, each with what was used since the one before.</summary>
    public static bool IsLogbook(SampleSeries series, Stamps stamps, ReadingsBeside? beside)
    {
        if (beside is null || stamps.Step.TotalDays < 2 || series.Channel.Axis.HasOnlyMonths || stamps.AreLastDays)
        {
            return false;
        }

        var opensWithoutUse = series.Samples.MinBy(sample => sample.Time).Value is null or 0;
        return beside.IsUseSinceLastReading ?? opensWithoutUse;
    }

    public static bool AreMonths(SampleSeries series, Stamps stamps) =>
        series.Channel.Axis.HasOnlyMonths || (stamps.AreMonthsApart && (stamps.AreFirstDays || stamps.AreLastDays));

    public static bool AreDaysOrWeeks(Stamps stamps) =>
        stamps.Step >= Spans.AlmostADay && Math.Round(stamps.Step.TotalDays) is 1 or 7;

    public static void PlaceSinceLastRow(SampleSeries series, Stamps stamps, Intervals intervals, Findings findings)
    {
        intervals.SayAssumed(areEnds: true);
        var oldestFirst = series.Samples.OrderBy(sample => sample.Time).ToList();
        PlaceFirstEntry(oldestFirst[0], stamps, intervals, findings);
        foreach (var (before, sample) in oldestFirst.Zip(oldestFirst.Skip(1)))
        {
            if (before.Time.Date == sample.Time.Date)
            {
                throw intervals.Unclear(sample.Row);
            }

            intervals.AddDays(sample, before.Time.Date, sample.Time.Date);
        }
    }

    public static void PlaceMonths(SampleSeries series, Stamps stamps, Intervals intervals)
    {
        var axis = series.Channel.Axis;
        var areEnds = (axis.IsHeadedAsEnd ?? axis.IsHeadedAsReading) && stamps.Times[0].Day == 1 && !axis.HasOnlyMonths;
        if (areEnds)
        {
            intervals.SayAssumed(areEnds);
        }

        foreach (var sample in series.Samples)
        {
            var first = new DateTime(sample.Time.Year, sample.Time.Month, 1).AddMonths(areEnds ? -1 : 0);
            intervals.AddDays(sample, first, first.AddMonths(1));
        }
    }

    public static void PlaceDays(SampleSeries series, Stamps stamps, Intervals intervals)
    {
        var days = (int)Math.Round(stamps.Step.TotalDays);
        var axis = series.Channel.Axis;
        var first = series.Samples.Min(sample => sample.Time);
        var last = series.Samples.Max(sample => sample.Time);

        // Whole months show in the first and last date, and that outweighs a heading.
        var isWholeMonths = first.Day == 1 && last.AddDays(1).Day == 1;
        var isWholeMonthsADayLate = first.Day == 2 && last.Day == 1;
        var isHeadedAsEnd = axis.IsHeadedAsEnd ?? axis.IsHeadedAsReading;
        var areEnds = isHeadedAsEnd && first.Hour < 12 && !isWholeMonths;
        var headingAndDatesDisagree = isHeadedAsEnd != isWholeMonthsADayLate && axis.IsHeadedAsEnd != false;
        if (headingAndDatesDisagree && !isWholeMonths)
        {
            intervals.SayAssumed(areEnds);
        }

        foreach (var sample in series.Samples)
        {
            var start = sample.Time.Date.AddDays(areEnds ? -days : 0);
            intervals.AddDays(sample, start, start.AddDays(days));
        }
    }

    // The first entry's use began at a reading that is not in the file. Only a steady rhythm tells when.
    private static void PlaceFirstEntry(Sample first, Stamps stamps, Intervals intervals, Findings findings)
    {
        if (first.Value is null or 0)
        {
            return;
        }

        var day = first.Time.Date;
        if (stamps.AreMonthsApart && Array.TrueForAll(stamps.Times, time => time.Day == day.Day))
        {
            intervals.AddDays(first, day.AddMonths(-1), day);
        }
        else if (stamps.Gaps.Length > 1 && Array.TrueForAll(stamps.Gaps, gap => gap == stamps.Step))
        {
            intervals.AddDays(first, (day - stamps.Step).Date, day);
        }
        else
        {
            findings.InRow(MeterDoubt.FirstUseLeftOut, first.Row);
        }
    }
}
