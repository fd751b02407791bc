namespace TariffCompare.Files.Meters.Placing;

/// <summary>Lays the series of one register over each other, so that no minute counts twice.</summary>
internal sealed class Overlaps(MinuteMap minutes, Findings findings)
{
    private const int ShortestDay = 23 * 60;
    private const int LongestMonth = 32 * 24 * 60;

    private readonly List<Usage> kept = [];

    // Of the kept intervals, oldest first: where each starts, and the kWh and minutes of all before it.
    private int[] starts = [];
    private decimal[] kwhBefore = [];
    private long[] minutesBefore = [];

    /// <summary>
    /// The shorter of two intervals wins, and then the earlier series. Of two figures for one day or month the higher
    /// wins, since the other was exported before that was over.
    /// </summary>
    public List<Usage> Resolve(List<Usage> usages)
    {
        var areAlike = usages.TrueForAll(usage => usage.Minutes == usages[0].Minutes && usage.Minutes < ShortestDay);
        IEnumerable<Usage> strongestFirst = areAlike
            ? usages
            : usages
                .OrderBy(usage => usage.Minutes)
                .ThenBy(usage => usage.Source)
                .ThenByDescending(usage => usage.Minutes >= ShortestDay ? usage.Kwh : 0);
        List<Usage> overlapping = [];
        foreach (var usage in strongestFirst)
        {
            if (minutes.IsFree(usage.Start, usage.End))
            {
                Keep(usage);
            }
            else
            {
                overlapping.Add(usage);
            }
        }

        if (overlapping.Count > 0)
        {
            SumUpKept();
            overlapping.ForEach(Compare);
        }

        return kept;
    }

    private void Keep(Usage usage)
    {
        minutes.Cover(usage.Start, usage.End);
        kept.Add(usage);
    }

    private void SumUpKept()
    {
        kept.Sort((one, other) => one.Start.CompareTo(other.Start));
        starts = [.. kept.Select(usage => usage.Start)];
        kwhBefore = new decimal[kept.Count + 1];
        minutesBefore = new long[kept.Count + 1];
        for (var i = 0; i < kept.Count; i++)
        {
            kwhBefore[i + 1] = kwhBefore[i] + kept[i].Kwh;
            minutesBefore[i + 1] = minutesBefore[i] + kept[i].Minutes;
        }
    }

    /// <summary>
    /// A day's total beside its quarter hours needs no word if it is their sum, and gives the rest if some are missing.
    /// </summary>
    private void Compare(Usage longer)
    {
        var from = PlaceOf(longer.Start);
        var to = PlaceOf(longer.End);
        var rest = longer.Kwh - (kwhBefore[to] - kwhBefore[from]);
        var freeMinutes = longer.Minutes - (minutesBefore[to] - minutesBefore[from]);
        if (rest >= 0 && freeMinutes > 0 && IsOtherwiseFree(longer, freeMinutes))
        {
            KeepRest(longer, rest, (int)freeMinutes);
            return;
        }

        var rounding = (longer.Kwh / 200) + (0.001m * (to - from - 1));
        if (Math.Abs(rest) > rounding)
        {
            findings.InRow(MeterDoubt.Contradiction, longer.Row);
        }
        else if (to - from == 1)
        {
            findings.InRow(MeterDoubt.RepeatedRows, longer.Row);
        }
    }

    /// <summary>Whether nothing reaches into it but the intervals that lie wholly inside.</summary>
    private bool IsOtherwiseFree(Usage longer, long freeMinutes) =>
        longer.Minutes <= LongestMonth
        && longer.Minutes - minutes.CountCovered(longer.Start, longer.End) == freeMinutes;

    private void KeepRest(Usage longer, decimal rest, int freeMinutes)
    {
        findings.InRow(MeterDoubt.RestOfLongerInterval, longer.Row);
        foreach (var (start, end) in minutes.GapsBetween(longer.Start, longer.End))
        {
            Keep(
                longer with
                {
                    Start = start,
                    End = end,
                    Kwh = Rounding.ToPlaces(rest * (end - start) / freeMinutes, 9),
                }
            );
        }
    }

    private int PlaceOf(int minute) => Array.BinarySearch(starts, minute) is var found && found >= 0 ? found : ~found;
}
