using TariffCompare.Engine.Market;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Meters;

/// <summary>Works out which stretch of time each value of a channel stands for.</summary>
internal sealed class Intervals(Channel channel, List<Sample> samples, List<MeterWarning> warnings)
{
    private const int MaxRepeats = 4;

    private static readonly TimeSpan Day = TimeSpan.FromDays(1);
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);
    private static readonly TimeSpan AlmostADay = TimeSpan.FromHours(23);

    private readonly ViennaClock clock = new();
    private readonly List<Usage> usages = new(samples.Count);
    private readonly DateTime[] times = SortedTimes(samples);

    /// <summary>The commonest distance between stamps; zero for a single row.</summary>
    private TimeSpan Step => Commonest(times.Zip(times.Skip(1), (one, next) => next - one));

    /// <summary>A year's figure under 1 January must not pass for that month's.</summary>
    private bool AreQuartersOrYears =>
        times.Zip(times.Skip(1), (one, next) => (next - one).TotalDays).Min() > (times.Length > 2 ? 80 : 360);

    public List<Usage> Place()
    {
        var step = Step;
        var length = Commonest(samples.Select(sample => WholeMinutes(sample.Length ?? TimeSpan.Zero)));
        if (
            channel.Measure == Measure.Reading
            || (channel.Measure == Measure.Energy && MeterReadings.AreLikely(channel, samples, step, warnings))
        )
        {
            return MeterReadings.Differences(samples, clock, warnings);
        }

        // So many rows for each stamp are told apart by a column that was not understood, such as the hour's number.
        if (samples.Count > MaxRepeats * times.Length)
        {
            throw new UnreadableFileException(FileFault.UnclearInterval, sheet: channel.Table.Sheet);
        }

        // Two stamps a row may also be the same moment in two time zones.
        if (
            channel.Axis.HasEnds
            && (
                step < AlmostADay && step > TimeSpan.Zero
                    ? length > TimeSpan.Zero && length <= step
                    : length >= TimeSpan.Zero
            )
        )
        {
            PlaceByEnds(length);
        }
        else if (IsLogbook(step))
        {
            PlaceSinceLastRow();
        }
        else if (
            channel.Axis.Dates.Shows(Spelling.MonthOnly)
            || (
                times.Length > 1
                && step.TotalDays >= 27
                && !AreQuartersOrYears
                && (
                    Array.TrueForAll(times, time => time.Day == 1)
                    || Array.TrueForAll(times, time => time.AddDays(1).Day == 1)
                )
            )
        )
        {
            PlaceMonths();
        }
        else if (step >= AlmostADay && Math.Round(step.TotalDays) is 1 or 7)
        {
            PlaceDays((int)Math.Round(step.TotalDays));
        }
        else if (step.TotalMinutes is >= 1 and <= 720 && Day.Ticks % step.Ticks == 0)
        {
            PlaceShort(step);
        }
        else
        {
            throw new UnreadableFileException(FileFault.UnclearInterval, sheet: channel.Table.Sheet);
        }

        return usages;
    }

    // "00:14:59" and "23:59" are ends too.
    private static TimeSpan WholeMinutes(TimeSpan span) =>
        Math.Round(span.TotalMinutes) is var minutes && minutes % 15 == 14
            ? TimeSpan.FromMinutes(minutes + 1)
            : TimeSpan.FromMinutes(minutes);

    private static DateTime Rounded(DateTime time) =>
        time.Date + TimeSpan.FromMinutes(Math.Round(time.TimeOfDay.TotalMinutes));

    private static DateTime[] SortedTimes(List<Sample> samples)
    {
        var ticks = samples.Select(sample => Rounded(sample.Time).Ticks).ToArray();
        Array.Sort(ticks);
        return [.. ticks.Where((tick, i) => i == 0 || tick != ticks[i - 1]).Select(tick => new DateTime(tick))];
    }

    private static TimeSpan Commonest(IEnumerable<TimeSpan> spans) =>
        spans
            .CountBy(span => span)
            .OrderByDescending(count => count.Value)
            .ThenBy(count => count.Key)
            .FirstOrDefault()
            .Key;

    private void PlaceByEnds(TimeSpan usual)
    {
        // "1 to 31 January" includes its last day, "1 January to 1 February" does not.
        var inWholeDays = samples.TrueForAll(sample =>
            sample.Length is not { } length || length.Ticks % Day.Ticks == 0
        );
        var ends = inWholeDays
            ? samples
                .Where(sample => sample.Length is not null)
                .Select(sample => sample.Time + sample.Length!.Value)
                .ToList()
            : [];
        var lastDay =
            inWholeDays
            && (
                usual == TimeSpan.Zero
                || (
                    usual > Day
                    && !ends.Exists(IsStart)
                    && (ends.Exists(end => IsStart(end + Day)) || !ends.Exists(end => end.Day == 1))
                )
            )
                ? Day
                : TimeSpan.Zero;
        foreach (var sample in samples)
        {
            var length = WholeMinutes(sample.Length ?? usual) + lastDay;
            if (length >= AlmostADay && (usual + lastDay >= AlmostADay || sample.Time.TimeOfDay.TotalHours is 0 or 6))
            {
                AddDays(sample, sample.Time.Date, sample.Time.Date.AddDays(Math.Round(length.TotalDays)));
            }
            else if (usual + lastDay is { TotalMinutes: >= 1 and < 23 * 60 } || length.TotalMinutes is 15 or 30 or 60)
            {
                // Any other length comes from a clock change or a mistyped end.
                length = length.TotalMinutes is 15 or 30 or 60 ? length : usual;
                AddShort(sample, sample.Exact ?? clock.Starting(Rounded(sample.Time)), length);
            }
            else if (sample.Value is not null)
            {
                throw new UnreadableFileException(FileFault.UnclearInterval, sample.Row, sheet: channel.Table.Sheet);
            }
        }

        bool IsStart(DateTime time) => Array.BinarySearch(times, time) >= 0;
    }

    /// <summary>Readings noted now and then, each with what was used since the one before, so that the first has nothing beside it.</summary>
    private bool IsLogbook(TimeSpan step) =>
        step.TotalDays > 7
        && !channel.Axis.Dates.Shows(Spelling.MonthOnly)
        && !Array.TrueForAll(times, time => time.AddDays(1).Day == 1)
        && samples.MinBy(sample => sample.Time).Value is null or 0
        && channel.Table.Columns.Any(column => Label.Reading().IsMatch(column.Meaning));

    private void PlaceSinceLastRow()
    {
        WarnIf(isUnsure: true, areEnds: true);
        var oldestFirst = samples.OrderBy(sample => sample.Time).ToList();
        foreach (var (before, sample) in oldestFirst.Zip(oldestFirst.Skip(1)))
        {
            AddDays(
                sample,
                before.Time.Date < sample.Time.Date
                    ? before.Time.Date
                    : throw new UnreadableFileException(
                        FileFault.UnclearInterval,
                        sample.Row,
                        sheet: channel.Table.Sheet
                    ),
                sample.Time.Date
            );
        }
    }

    private void PlaceMonths()
    {
        var areEnds =
            (channel.Axis.IsHeadedAsEnd ?? channel.Axis.IsHeadedAsReading)
            && times[0].Day == 1
            && !channel.Axis.Dates.Shows(Spelling.MonthOnly);
        WarnIf(areEnds, areEnds);
        foreach (var sample in samples)
        {
            var first = new DateTime(sample.Time.Year, sample.Time.Month, 1).AddMonths(areEnds ? -1 : 0);
            AddDays(sample, first, first.AddMonths(1));
        }
    }

    private void PlaceDays(int days)
    {
        // Whole months show in the first and last date, and that outweighs a heading.
        var (first, last) = (samples.Min(sample => sample.Time), samples.Max(sample => sample.Time));
        var looksShifted = first.Day == 2 && last.Day == 1;
        var isWholeMonths = first.Day == 1 && last.AddDays(1).Day == 1;
        var isHeadedAsEnd = channel.Axis.IsHeadedAsEnd ?? channel.Axis.IsHeadedAsReading;
        var areEnds = isHeadedAsEnd && first.Hour < 12 && !isWholeMonths;
        WarnIf(
            isHeadedAsEnd != looksShifted && (areEnds || channel.Axis.IsHeadedAsEnd != false) && !isWholeMonths,
            areEnds
        );
        foreach (var sample in samples)
        {
            var start = sample.Time.Date.AddDays(areEnds ? -days : 0);
            AddDays(sample, start, start.AddDays(days));
        }
    }

    private void PlaceShort(TimeSpan step)
    {
        var opening = samples.MinBy(sample => sample.Time);
        var (areEnds, isSure) = WhichEnd(step, opensEmpty: opening.Value is null or 0);
        WarnIf(!isSure, areEnds);
        var lengths = LengthsByDay(step);
        foreach (var sample in samples)
        {
            // The first row of such a file only gives the meter's starting point.
            if (areEnds && sample.Time == opening.Time && sample.Value is 0 && sample.Time == sample.Time.Date)
            {
                continue;
            }

            var time = Rounded(sample.Time);
            var length = lengths.GetValueOrDefault((areEnds ? time.AddMinutes(-1) : time).Date, step);
            var start =
                sample.Exact is { } exact
                    ? exact + Duration.FromTimeSpan(time - sample.Time - (areEnds ? length : TimeSpan.Zero))
                : areEnds ? clock.Ending(time, length)
                : clock.Starting(time);
            if (length == Day)
            {
                AddDays(sample, time.Date.AddDays(areEnds ? -1 : 0), time.Date.AddDays(areEnds ? 0 : 1));
            }
            else
            {
                AddShort(sample, start, length);
            }
        }

        // A meter that was switched from days or hours to quarter hours, or back.
        Dictionary<DateTime, TimeSpan> LengthsByDay(TimeSpan usual)
        {
            var days = times
                .GroupBy(time => (areEnds ? time.AddMinutes(-1) : time).Date)
                .ToDictionary(
                    day => day.Key,
                    day => (Count: day.Count(), First: day.First(), IsHourly: day.All(time => time.Minute == 0))
                );
            bool IsLone(DateTime day) =>
                days.TryGetValue(day, out var found) && found.Count == 1 && found.First == found.First.Date;
            return days.ToDictionary(
                day => day.Key,
                day =>
                    IsLone(day.Key) && (IsLone(day.Key - Day) || IsLone(day.Key + Day)) ? Day
                    : usual < Hour && day.Value is { IsHourly: true, Count: >= 23 } ? Hour
                    : usual == Hour && !day.Value.IsHourly && day.Value.Count > 48 ? Hour / 4
                    : usual
            );
        }
    }

    private (bool AreEnds, bool IsSure) WhichEnd(TimeSpan step, bool opensEmpty)
    {
        // A gas day runs from 06:00, and a day in UTC from 01:00 or 02:00.
        var (first, last) = (times[0].TimeOfDay, times[^1].TimeOfDay);
        var isWholeDays = (last + step - first).Ticks % Day.Ticks == 0;
        var isUtcDay =
            channel.Axis.IsInUtc && samples.MinBy(sample => sample.Time).Exact?.InUtc().TimeOfDay == LocalTime.Midnight;
        var opensAtStart = first == TimeSpan.Zero || isUtcDay || (isWholeDays && first == 6 * Hour);
        var closesAtEnd = last == TimeSpan.Zero || (isWholeDays && last == 6 * Hour);
        return channel.Axis.IsHeadedAsEnd switch
        {
            { } isEnd => (isEnd, true),
            _ when samples[0].Time.Second == 59 => (true, true),
            _ when channel.Axis.IsHeadedAsReading => opensAtStart
            && !closesAtEnd
            && !opensEmpty
            && !channel.Table.Columns.Any(column => Label.Reading().IsMatch(column.Meaning))
                ? (false, false)
                : (true, true),
            _ when opensAtStart => (closesAtEnd && opensEmpty && !isUtcDay, !closesAtEnd || isUtcDay),
            _ when first == step || closesAtEnd => (closesAtEnd || last != Day - step, isWholeDays),
            _ => (false, last == Day - step),
        };
    }

    private void WarnIf(bool isUnsure, bool areEnds)
    {
        if (isUnsure)
        {
            warnings.Add(new(areEnds ? MeterDoubt.EndAssumed : MeterDoubt.StartAssumed, Text: channel.Axis.Dates.Name));
        }
    }

    private void AddDays(Sample sample, DateTime first, DateTime end)
    {
        if (end.Year > IndexSeries.MonthRange.Last.Year + 1)
        {
            throw new UnreadableFileException(FileFault.UnclearInterval, sample.Row, sheet: channel.Table.Sheet);
        }

        Add(sample, Usage.MinuteOf(LocalDate.FromDateTime(first)), Usage.MinuteOf(LocalDate.FromDateTime(end)));
    }

    private void AddShort(Sample sample, Instant? start, TimeSpan length)
    {
        if (start is { } instant)
        {
            Add(sample, Usage.MinuteOf(instant), Usage.MinuteOf(instant) + (int)length.TotalMinutes);
        }
        else if (sample.Value is not (null or 0))
        {
            // The file's clock does not skip the hour. The energy was used all the same, so it takes no time.
            warnings.Add(new(MeterDoubt.NoClockChange, 1, sample.Row));
            var minute = Usage.MinuteOf(ViennaClock.Leniently(sample.Time));
            usages.Add(
                new(
                    minute,
                    minute,
                    sample.Value.Value * (channel.Measure == Measure.Power ? (decimal)length.TotalMinutes / 60 : 1),
                    sample.IsEstimated,
                    sample.Row
                )
            );
        }
    }

    private void Add(Sample sample, int start, int end)
    {
        if (sample.Value is { } value)
        {
            usages.Add(
                new(
                    start,
                    end,
                    channel.Measure == Measure.Power ? value * (end - start) / 60 : value,
                    sample.IsEstimated,
                    sample.Row
                )
            );
        }
    }
}
