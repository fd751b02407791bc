using TariffCompare.Files.Meters.Values;

namespace TariffCompare.Files.Meters.Placing;

/// <summary>The different times of a series' rows on the wall clock, and the rhythm that they show.</summary>
internal sealed class Stamps
{
    // Fewer equal gaps in a row may just be missing rows.
    private const int LeastRun = 6;

    public Stamps(List<Sample> samples)
    {
        var times = samples.Select(sample => ToMinute(sample.Time)).ToArray();
        Array.Sort(times);
        Times = [.. times.Where((time, i) => i == 0 || time != times[i - 1])];
        Gaps = [.. Times.Zip(Times.Skip(1), (one, next) => next - one)];

        var shortRuns = Gaps.Where((gap, i) => gap < Spans.AlmostADay && IsInRun(i, LeastRun)).ToList();
        Step = Spans.Commonest(shortRuns.Count > 0 ? shortRuns : Gaps);
    }

    /// <summary>Oldest first.</summary>
    public DateTime[] Times { get; }

    /// <summary>From each time to the next.</summary>
    public TimeSpan[] Gaps { get; }

    /// <summary>The commonest gap, or that of the hours among days; zero for a single row.</summary>
    public TimeSpan Step { get; }

    public bool AreFirstDays => Array.TrueForAll(Times, time => time.Day == 1);

    public bool AreLastDays => Array.TrueForAll(Times, time => time.AddDays(1).Day == 1);

    /// <summary>A year's figure under 1 January must not pass for that month's.</summary>
    public bool AreMonthsApart => Step.TotalDays >= 27 && Gaps.Min().TotalDays <= (Times.Length > 2 ? 80 : 360);

    public static DateTime ToMinute(DateTime time) =>
        time.Date + TimeSpan.FromMinutes(Math.Round(time.TimeOfDay.TotalMinutes));

    public bool Has(DateTime time) => PlaceOf(time) >= 0;

    public int PlaceOf(DateTime time) => Array.BinarySearch(Times, time);

    /// <summary>
    /// For each time, how long its interval is. That follows a meter that was switched from days to quarter hours, or
    /// back.
    /// </summary>
    /// <param name="areEnds">Whether an interval reaches back from its time.</param>
    public TimeSpan[] Lengths(bool areEnds)
    {
        var lengths = new TimeSpan[Times.Length];
        var rhythm = Step;
        for (var walked = 0; walked < Times.Length; walked++)
        {
            var place = areEnds ? Times.Length - 1 - walked : walked;
            var gapPlace = areEnds ? place - 1 : place;
            var gap = gapPlace >= 0 && gapPlace < Gaps.Length ? Gaps[gapPlace] : rhythm;
            rhythm = gap != rhythm && SetsARhythm(gapPlace) ? gap : rhythm;
            lengths[place] = gap < rhythm ? gap : rhythm;
        }

        return lengths;
    }

    private bool SetsARhythm(int place)
    {
        if (Gaps[place] == Spans.Day)
        {
            return Times[place] == Times[place].Date && IsInRun(place, least: 2);
        }

        return Spans.DividesADay(Gaps[place]) && IsInRun(place, LeastRun);
    }

    private bool IsInRun(int place, int least)
    {
        var first = place;
        var last = place;
        while (first > 0 && last - first + 1 < least && Gaps[first - 1] == Gaps[place])
        {
            first--;
        }

        while (last + 1 < Gaps.Length && last - first + 1 < least && Gaps[last + 1] == Gaps[place])
        {
            last++;
        }

        return last - first + 1 >= least;
    }
}
