using TariffCompare.Files.Series;

namespace TariffCompare.Files.Meters;

/// <summary>A column that counts up, as the meter's display does.</summary>
internal static class MeterReadings
{
    private const double ImplausibleKilowatts = 100;

    /// <summary>Whether values headed as energy only ever rise, and from too high a level to be a rising use.</summary>
    public static bool AreLikely(Channel channel, List<Sample> samples, TimeSpan step, List<MeterWarning> warnings)
    {
        var known = samples.Where(sample => sample.Value > 0);
        var values = (samples[0].Time > samples[^1].Time ? known.Reverse() : known)
            .Select(sample => (double)sample.Value!.Value)
            .ToList();
        var rises = values.Zip(values.Skip(1), (one, next) => next - one);
        if (values.Count < 4 || rises.Any(rise => rise < 0) || rises.Count(rise => rise > 0) * 3 < values.Count)
        {
            return false;
        }

        var areLikely =
            values[^1] / step.TotalHours > ImplausibleKilowatts
            || (
                !channel.IsNamedConsumption
                && values.Count >= 6
                && (values.Count >= 48 || values[0] > 5 * rises.Average())
            );
        if (areLikely)
        {
            warnings.Add(new(MeterDoubt.ReadingsAssumed, Text: channel.Name));
        }

        return areLikely;
    }

    public static List<Usage> Differences(List<Sample> samples, ViennaClock clock, List<MeterWarning> warnings)
    {
        // Portals write 0 for a reading they do not have. The doubled hour is told apart in the order of time.
        var oldestFirst = samples[0].Time > samples[^1].Time ? Enumerable.Reverse(samples) : samples;
        var readings = oldestFirst
            .Select(sample => (Minute: MinuteOf(sample, clock), Sample: sample))
            .Where(reading => reading.Sample.Value is not null)
            .OrderBy(reading => reading.Minute)
            .ToList();
        var opensAtZero =
            readings is [{ Sample.Value: 0 }, var second, var third, ..]
            && second.Sample.Value <= 10 * (third.Sample.Value - second.Sample.Value + 1);
        readings =
        [
            .. readings
                .Where((reading, i) => reading.Sample.Value > 0 || (i == 0 && opensAtZero))
                .DistinctBy(reading => reading.Minute),
        ];

        List<Usage> usages = [];
        foreach (var (before, after) in readings.Zip(readings.Skip(1)))
        {
            var kwh = after.Sample.Value!.Value - before.Sample.Value!.Value;
            if (kwh < 0)
            {
                warnings.Add(new(MeterDoubt.ReadingsFall, 1, after.Sample.Row));
            }
            else
            {
                usages.Add(new(before.Minute, after.Minute, kwh, after.Sample.IsEstimated, after.Sample.Row));
            }
        }

        return usages;
    }

    // Beside "from" and "to", a reading is the one at the end.
    private static int MinuteOf(Sample sample, ViennaClock clock)
    {
        var start = sample.Exact ?? clock.Starting(sample.Time) ?? ViennaClock.Leniently(sample.Time);
        return sample.Length switch
        {
            { TotalHours: >= 23 and < 24 * 400 } days => Usage.MinuteOf(
                ViennaClock.Leniently((sample.Time + days).AddMinutes(1).Date)
            ),
            { } length => Usage.MinuteOf(start) + ((((int)Math.Round(length.TotalMinutes) % 60) + 59) % 60) + 1,
            _ => Usage.MinuteOf(start),
        };
    }
}
