using TariffCompare.Files.Series;

namespace TariffCompare.Files.Meters.Placing;

/// <summary>The intervals that count, over the span of all dated rows.</summary>
internal sealed class Timeline
{
    private const int Hour = 60;

    private readonly MinuteMap minutes;

    /// <param name="registers">They add up. Within one, the series are laid over each other, the best first.</param>
    /// <param name="standIns">Counted only where no register has a value.</param>
    public Timeline(List<List<PlacedSeries>> registers, List<PlacedSeries> standIns, Findings findings)
    {
        var all = registers.SelectMany(register => register).Concat(standIns).ToList();
        minutes = new MinuteMap(all.Min(series => series.First), all.Max(series => series.End));
        foreach (var register in registers)
        {
            minutes.Clear();
            AddRegister(register, findings);
        }

        Usages.ForEach(usage => minutes.Cover(usage.Start, usage.End));
        standIns.ForEach(standIn => FillFrom(standIn, findings));
        ReportGaps(findings);
        Period = new DateInterval(
            Usage.DayOf(Usages.Min(usage => usage.Start)),
            Usage.DayOf(Usages.Max(usage => usage.End) - 1)
        );
    }

    public List<Usage> Usages { get; } = [];

    /// <summary>The series that gave some of the <see cref="Usages"/>.</summary>
    public List<PlacedSeries> Counted { get; } = [];

    /// <summary>From the first to the last day with a value.</summary>
    public DateInterval Period { get; }

    public decimal Coverage =>
        (decimal)minutes.CountCovered(minutes.First, minutes.End) / (minutes.End - minutes.First);

    /// <summary>An interval belongs to the month in which it starts. A long one is spread over its months.</summary>
    public List<MeteredMonth> Months(Findings findings)
    {
        var firstMonth = Period.Start.ToYearMonth();
        var count = Period.End.MonthOrdinal() - firstMonth.Ordinal() + 1;
        var starts = Enumerable
            .Range(0, count + 1)
            .Select(month => Usage.MinuteOf(firstMonth.Plus(month).OnDayOfMonth(1)))
            .ToArray();
        var kwh = new decimal[count];
        foreach (var usage in Usages)
        {
            var found = Array.BinarySearch(starts, usage.Start);
            var month = Math.Min(found >= 0 ? found : ~found - 1, count - 1);
            if (usage.End <= starts[month + 1] + Hour)
            {
                kwh[month] += usage.Kwh;
                continue;
            }

            findings.InRow(MeterDoubt.SpreadOverMonths, usage.Row);
            for (; starts[month] < usage.End; month++)
            {
                var minutesInMonth = Math.Min(usage.End, starts[month + 1]) - Math.Max(usage.Start, starts[month]);
                kwh[month] += Rounding.ToPlaces(usage.Kwh * minutesInMonth / usage.Minutes, 6);
            }
        }

        var months = kwh.Select(
            (sum, month) =>
                new MeteredMonth(firstMonth.Plus(month), sum, CoverageBetween(starts[month], starts[month + 1]))
        );
        return [.. months.Where(month => month.Coverage > 0)];
    }

    // Some portals fold the two hours of the autumn change into one.
    private static bool IsDoubledHour(int start, int end)
    {
        var middle = Usage.InstantOf((start + end) / 2).InZone(ViennaClock.Zone).LocalDateTime;
        return end - start == Hour && ViennaClock.Zone.MapLocal(middle).Count == 2;
    }

    private decimal CoverageBetween(int start, int end) => (decimal)minutes.CountCovered(start, end) / (end - start);

    private void AddRegister(List<PlacedSeries> register, Findings findings)
    {
        var sources = register.Select(SourceOf).Distinct().ToList();
        var usages = new List<Usage>(register.Sum(series => series.Usages.Count));
        foreach (var series in register)
        {
            var source = (short)sources.IndexOf(SourceOf(series));
            usages.AddRange(series.Usages.Select(usage => usage with { Source = source }));
        }

        var kept = new Overlaps(minutes, findings).Resolve(usages);
        var counted = kept.Select(usage => sources[usage.Source]).ToHashSet();
        Counted.AddRange(register.Where(series => counted.Contains(SourceOf(series))));
        Usages.AddRange(kept);

        // Tables of one name on one sheet are exports of the same meter.
        static (string Name, string? Sheet) SourceOf(PlacedSeries series) =>
            (series.Channel.Name, series.Channel.Table.Sheet);
    }

    private void FillFrom(PlacedSeries standIn, Findings findings)
    {
        var countBefore = Usages.Count;
        var inGaps = standIn.Usages.Where(usage =>
            usage is { Minutes: > 0, Kwh: >= 0 } && minutes.IsFree(usage.Start, usage.End)
        );
        foreach (var usage in inGaps)
        {
            minutes.Cover(usage.Start, usage.End);
            Usages.Add(usage);
        }

        if (Usages.Count > countBefore)
        {
            var filled = Usages[countBefore..];
            Counted.Add(standIn);
            findings.Add(
                new MeterWarning(
                    MeterDoubt.FilledFromOtherColumn,
                    filled.Count,
                    Text: standIn.Channel.Name,
                    Kwh: filled.Sum(usage => usage.Kwh)
                )
            );
        }
    }

    private void ReportGaps(Findings findings)
    {
        var gaps = minutes.GapsBetween(minutes.First, minutes.End).ToLookup(gap => IsDoubledHour(gap.Start, gap.End));
        foreach (var (start, end) in gaps[true])
        {
            minutes.Cover(start, end);
        }

        if (gaps[false].Sum(gap => gap.End - gap.Start) is > 0 and var missing)
        {
            var hours = (missing + Hour - 1) / Hour;
            findings.Add(new MeterWarning(MeterDoubt.Gaps, hours, Day: Usage.DayOf(gaps[false].First().Start)));
        }
    }
}
