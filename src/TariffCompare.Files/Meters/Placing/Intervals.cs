using TariffCompare.Engine.Market;
using TariffCompare.Files.Meters.Values;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Meters.Placing;

/// <summary>
/// Collects a series' rows as stretches of the time line. A row without a value only widens the span.
/// </summary>
internal sealed class Intervals(SampleSeries series, Findings findings)
{
    /// <summary>Their values are still in the series' own unit.</summary>
    public List<Usage> Usages { get; } = new(series.Samples.Count);

    /// <summary>
    /// From the start of the first dated row to the end of the last, in the minutes of a <see cref="Usage"/>.
    /// </summary>
    public int First { get; private set; } = int.MaxValue;

    public int End { get; private set; } = int.MinValue;

    public UnreadableFileException Unclear(int? row = null) =>
        new(FileFault.UnclearInterval, row, sheet: series.Channel.Table.Sheet);

    /// <param name="end">The day after the last.</param>
    public void AddDays(Sample sample, DateTime first, DateTime end)
    {
        if (end.Year > IndexSeries.MonthRange.Last.Year + 1)
        {
            throw Unclear(sample.Row);
        }

        Add(sample, Usage.MinuteOf(LocalDate.FromDateTime(first)), Usage.MinuteOf(LocalDate.FromDateTime(end)));
    }

    /// <param name="start">Null in the hour that spring skips.</param>
    public void AddShort(Sample sample, Instant? start, TimeSpan length)
    {
        if (start is { } instant)
        {
            Add(sample, Usage.MinuteOf(instant), Usage.MinuteOf(instant) + (int)length.TotalMinutes);
        }
        else if (sample.Value is not (null or 0))
        {
            // The file's clock does not skip the hour. The energy was used all the same, so it takes no time.
            findings.InRow(MeterDoubt.NoClockChange, sample.Row);
            var minute = Usage.MinuteOf(ViennaClock.Leniently(sample.Time));
            Add(sample, minute, minute);
        }
    }

    public void Add(Sample sample, int start, int end)
    {
        First = Math.Min(First, start);
        End = Math.Max(End, end);
        if (sample.Value is { } value)
        {
            Usages.Add(new Usage(start, end, value, sample.IsEstimated, sample.Row));
        }
    }

    public void SayAssumed(bool areEnds) =>
        findings.About(areEnds ? MeterDoubt.EndAssumed : MeterDoubt.StartAssumed, series.Channel.Axis.Dates.Name);
}
