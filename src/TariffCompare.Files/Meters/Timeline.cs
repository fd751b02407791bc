using TariffCompare.Files.Series;

namespace TariffCompare.Files.Meters;

/// <summary>Lays intervals side by side so that no minute counts twice, and sums them by month.</summary>
internal sealed class Timeline
{
    private const int LongestHour = 60;

    private readonly int first;
    private readonly bool[] covered;

    /// <param name="registers">Lists that add up. Within one, the shorter of two overlapping intervals wins, and then the earlier in the file.</param>
    public Timeline(List<List<Usage>> registers, List<MeterWarning> warnings)
    {
        first = registers.SelectMany(usages => usages).Min(usage => usage.Start);
        covered = new bool[registers.SelectMany(usages => usages).Max(usage => usage.End) - first];
        foreach (var usages in registers)
        {
            Array.Clear(covered);
            Usages.AddRange(WithoutOverlaps(usages, warnings));
        }

        Usages.ForEach(usage => Minutes(usage.Start, usage.End).Fill(true));
        FindGaps(warnings);
    }

    public List<Usage> Usages { get; } = [];

    public DateInterval Period => new(Usage.DayOf(first), Usage.DayOf(first + Math.Max(0, covered.Length - 1)));

    public decimal Coverage => (decimal)covered.AsSpan().Count(true) / covered.Length;

    public List<MeteredMonth> Months(List<MeterWarning> warnings)
    {
        List<YearMonth> months = [];
        for (var month = Period.Start.ToYearMonth(); month <= Period.End.ToYearMonth(); month = month.PlusMonths(1))
        {
            months.Add(month);
        }

        int[] starts =
        [
            .. months.Append(months[^1].PlusMonths(1)).Select(month => Usage.MinuteOf(month.OnDayOfMonth(1))),
        ];
        var kwh = new decimal[months.Count];
        foreach (var usage in Usages)
        {
            var month = Array.BinarySearch(starts, usage.Start) is var found && found >= 0 ? found : ~found - 1;
            if (usage.End <= starts[month + 1] + LongestHour)
            {
                kwh[month] += usage.Kwh;
                continue;
            }

            warnings.Add(new(MeterDoubt.SpreadOverMonths, 1, usage.Row));
            for (; starts[month] < usage.End; month++)
            {
                kwh[month] += Rounding.ToPlaces(
                    usage.Kwh
                        * (Math.Min(usage.End, starts[month + 1]) - Math.Max(usage.Start, starts[month]))
                        / usage.Minutes,
                    6
                );
            }
        }

        return
        [
            .. months
                .Select(
                    (month, i) =>
                        new MeteredMonth(
                            month,
                            kwh[i],
                            (decimal)Minutes(starts[i], starts[i + 1]).Count(true) / (starts[i + 1] - starts[i])
                        )
                )
                .Where(month => month.Coverage > 0),
        ];
    }

    private Span<bool> Minutes(int start, int end) =>
        covered.AsSpan(Math.Clamp(start - first, 0, covered.Length)..Math.Clamp(end - first, 0, covered.Length));

    private List<Usage> WithoutOverlaps(List<Usage> usages, List<MeterWarning> warnings)
    {
        List<Usage> kept = new(usages.Count);
        List<Usage> dropped = [];
        foreach (
            var usage in usages.TrueForAll(usage => usage.Minutes == usages[0].Minutes)
                ? usages.AsEnumerable()
                : usages.OrderBy(usage => usage.Minutes)
        )
        {
            var minutes = Minutes(usage.Start, usage.End);
            if (minutes.Contains(true))
            {
                dropped.Add(usage);
            }
            else
            {
                minutes.Fill(true);
                kept.Add(usage);
            }
        }

        if (dropped.Count > 0)
        {
            Compare(dropped, [.. kept.OrderBy(usage => usage.Start)], warnings);
        }

        return kept;
    }

    /// <summary>A day's total beside its quarter hours needs no word, if it is their sum.</summary>
    private static void Compare(List<Usage> dropped, List<Usage> kept, List<MeterWarning> warnings)
    {
        var sums = new decimal[kept.Count + 1];
        for (var i = 0; i < kept.Count; i++)
        {
            sums[i + 1] = sums[i] + kept[i].Kwh;
        }

        var starts = kept.ConvertAll(usage => usage.Start);
        int IndexOf(int minute) => starts.BinarySearch(minute) is var found && found >= 0 ? found : ~found;
        foreach (var usage in dropped)
        {
            var (from, to) = (IndexOf(usage.Start), IndexOf(usage.End));
            var isSame = Math.Abs(sums[to] - sums[from] - usage.Kwh) <= (usage.Kwh / 200) + (0.001m * (to - from - 1));
            if (!isSame || to - from == 1)
            {
                warnings.Add(new(isSame ? MeterDoubt.RepeatedRows : MeterDoubt.Contradiction, 1, usage.Row));
            }
        }
    }

    private void FindGaps(List<MeterWarning> warnings)
    {
        var (missing, firstGap) = (0, 0);
        for (var at = 0; covered.AsSpan(at).IndexOf(false) is >= 0 and var distance; )
        {
            at += distance;
            var length = covered.AsSpan(at).IndexOf(true) is >= 0 and var found ? found : covered.Length - at;
            if (length == LongestHour && IsDoubledHour(first + at))
            {
                covered.AsSpan(at, length).Fill(true);
            }
            else
            {
                firstGap = missing == 0 ? first + at : firstGap;
                missing += length;
            }

            at += length;
        }

        if (missing > 0)
        {
            warnings.Add(new(MeterDoubt.Gaps, (missing + 59) / 60, Day: Usage.DayOf(firstGap)));
        }
    }

    // Some portals fold the two hours of the autumn change into one.
    private static bool IsDoubledHour(int minute) =>
        ViennaClock.Zone.MapLocal(Usage.InstantOf(minute + 30).InZone(ViennaClock.Zone).LocalDateTime).Count == 2;
}
