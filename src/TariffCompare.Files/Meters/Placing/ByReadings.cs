using TariffCompare.Files.Meters.Values;
using TariffCompare.Files.Series;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Placing;

/// <summary>Places the rise of a counter between each reading and the next.</summary>
internal static class ByReadings
{
    public static void Place(SampleSeries series, Stamps stamps, Intervals intervals, Findings findings)
    {
        var all = Timed(series, stamps, intervals);
        intervals.Add(all[0].Sample with { Value = null }, all[0].Minute, all[^1].Minute);

        var readings = WithoutWrongOnes(Known(all, findings), findings);
        foreach (var (before, after) in readings.Zip(readings.Skip(1)))
        {
            var rise = after.Value - before.Value;
            if (rise < 0)
            {
                findings.InRow(MeterDoubt.ReadingsFall, after.Sample.Row);
            }
            else
            {
                intervals.Add(after.Sample with { Value = rise }, before.Minute, after.Minute);
            }
        }
    }

    /// <summary>Oldest first.</summary>
    private static List<Reading> Timed(SampleSeries series, Stamps stamps, Intervals intervals)
    {
        var closesItsDate = ClosesItsDate(series, stamps, intervals);
        var hasOnlyMonths = series.Channel.Axis.HasOnlyMonths;
        var clock = new ViennaClock();

        // The doubled hour is told apart in the order of time.
        var samples = series.Samples;
        var inOrder = samples[0].Time > samples[^1].Time ? Enumerable.Reverse(samples) : samples;
        return
        [
            .. inOrder
                .Select(sample => new Reading(MinuteOf(Moved(sample), clock), sample))
                .OrderBy(reading => reading.Minute),
        ];

        Sample Moved(Sample sample)
        {
            var end = hasOnlyMonths ? sample.Time.AddMonths(1) : sample.Time.AddDays(1);
            return closesItsDate ? sample with { Time = end, Exact = null } : sample;
        }
    }

    /// <summary>
    /// Whether a reading under a bare day or month was taken at its end, as "Monatsende" or the 31st says.
    /// </summary>
    private static bool ClosesItsDate(SampleSeries series, Stamps stamps, Intervals intervals)
    {
        var channel = series.Channel;
        if (channel.Axis.HasEnds || Array.Exists(stamps.Times, time => time != time.Date))
        {
            return false;
        }

        var saysEnd = channel.Meaning.Says(Vocabulary.Closing);
        if (channel.Axis.HasOnlyMonths && !saysEnd && !channel.Meaning.Says(Vocabulary.Opening))
        {
            intervals.SayAssumed(areEnds: false);
        }

        var areFirstsOfMonths = !channel.Axis.HasOnlyMonths && stamps.AreFirstDays;
        return (saysEnd && !areFirstsOfMonths) || stamps.AreLastDays;
    }

    // Beside "from" and "to", a reading is the one at the end.
    private static int MinuteOf(Sample sample, ViennaClock clock)
    {
        var start = Usage.MinuteOf(sample.Exact ?? clock.Starting(sample.Time) ?? ViennaClock.Leniently(sample.Time));
        if (sample.Length is not { } length)
        {
            return start;
        }

        if (length.TotalHours is >= 23 and < 24 * 400)
        {
            var end = (sample.Time + length).AddMinutes(1).Date;
            var endsOnALastDay = length > Spans.Day && end.AddDays(1).Day == 1;
            return Usage.MinuteOf(ViennaClock.Leniently(endsOnALastDay ? end.AddDays(1) : end));
        }

        // A clock change adds or takes whole hours, which are no part of the interval.
        var minutes = (int)Math.Round(length.TotalMinutes) % 60;
        return start + (minutes > 0 ? minutes : minutes + 60);
    }

    /// <summary>Portals write 0 for a reading that they do not have. Only a new meter really starts there.</summary>
    private static List<Reading> Known(List<Reading> all, Findings findings)
    {
        var given = all.FindAll(reading => reading.Sample.Value is not null);
        var startsAtZero =
            given is [{ Value: 0 }, var second, var third, ..] && second.Value <= 10 * (third.Value - second.Value + 1);
        List<Reading> known = [];
        foreach (var reading in given.Where((reading, i) => reading.Value > 0 || (i == 0 && startsAtZero)))
        {
            if (known is [.., var last] && last.Minute == reading.Minute)
            {
                findings.InRow(
                    last.Value == reading.Value ? MeterDoubt.RepeatedRows : MeterDoubt.Contradiction,
                    reading.Sample.Row
                );
            }
            else
            {
                known.Add(reading);
            }
        }

        return known;
    }

    private static List<Reading> WithoutWrongOnes(List<Reading> readings, Findings findings)
    {
        var wrong = WrongReadings.Among(readings.ConvertAll(reading => reading.Value));
        foreach (var place in wrong.Order())
        {
            findings.InRow(MeterDoubt.ReadingPassedOver, readings[place].Sample.Row);
        }

        return wrong.Count == 0 ? readings : [.. readings.Where((_, place) => !wrong.Contains(place))];
    }

    private sealed record Reading(int Minute, Sample Sample)
    {
        public decimal Value => Sample.Value!.Value;
    }
}
