using TariffCompare.Files.Meters.Values;
using TariffCompare.Files.Series;

namespace TariffCompare.Files.Meters.Placing;

/// <summary>Places rows that have one time of day each, which is their interval's start or its end.</summary>
internal static class ByClock
{
    private static readonly TimeSpan GasDayStart = TimeSpan.FromHours(6);

    public static void Place(SampleSeries series, Stamps stamps, Intervals intervals, bool hasReadingsBeside)
    {
        var stamped = WhichEnd(series, stamps, hasReadingsBeside);
        var areEnds = stamped.AreEnds;
        if (!stamped.IsSure)
        {
            intervals.SayAssumed(areEnds);
        }

        var lengths = stamps.Lengths(areEnds);
        var clock = new ViennaClock();
        foreach (var sample in series.Samples.Where(sample => !IsOnlyABoundary(sample, stamps, areEnds)))
        {
            var time = Stamps.ToMinute(sample.Time);
            var length = lengths[stamps.PlaceOf(time)];
            if (length == Spans.Day)
            {
                var day = time.Date.AddDays(areEnds ? -1 : 0);
                intervals.AddDays(sample, day, day.AddDays(1));
            }
            else if (sample.Exact is { } exact)
            {
                var toTheMinute = exact + Duration.FromTimeSpan(time - sample.Time);
                intervals.AddShort(sample, areEnds ? toTheMinute - Duration.FromTimeSpan(length) : toTheMinute, length);
            }
            else
            {
                intervals.AddShort(sample, areEnds ? clock.Ending(time, length) : clock.Starting(time), length);
            }
        }
    }

    /// <summary>
    /// A file may give the midnight at which it opens or closes a row of its own, with no energy in it.
    /// </summary>
    private static bool IsOnlyABoundary(Sample sample, Stamps stamps, bool areEnds)
    {
        if (sample.Time != sample.Time.Date)
        {
            return false;
        }

        return areEnds
            ? sample.Time == stamps.Times[0] && sample.Value is null or 0
            : sample.Time == stamps.Times[^1] && sample.Value is null;
    }

    /// <summary>A heading decides. Without one, a file of whole days shows it by its first and last time.</summary>
    private static Stamped WhichEnd(SampleSeries series, Stamps stamps, bool hasReadingsBeside)
    {
        var axis = series.Channel.Axis;
        if (axis.IsHeadedAsEnd is { } isEnd)
        {
            return new Stamped(isEnd, IsSure: true);
        }

        if (series.Samples[0].Time.Second == 59)
        {
            return new Stamped(AreEnds: true, IsSure: true);
        }

        var opening = series.Samples.MinBy(sample => sample.Time);
        var first = stamps.Times[0].TimeOfDay;
        var last = stamps.Times[^1].TimeOfDay;
        var isWholeDays = (last + stamps.Step - first).Ticks % Spans.Day.Ticks == 0;
        var isUtcDay = axis.IsInUtc && opening.Exact?.InUtc().TimeOfDay == LocalTime.Midnight;
        var opensADay = first == TimeSpan.Zero || isUtcDay || (isWholeDays && first == GasDayStart);
        var closesADay = last == TimeSpan.Zero || (isWholeDays && last == GasDayStart);
        var opensEmpty = opening.Value is null or 0;
        var stopsOneStepEarly = last == Spans.Day - stamps.Step;

        if (axis.IsHeadedAsReading)
        {
            var looksLikeStarts = opensADay && !closesADay && !opensEmpty && !hasReadingsBeside;
            return new Stamped(AreEnds: !looksLikeStarts, IsSure: !looksLikeStarts);
        }

        if (opensADay)
        {
            return new Stamped(AreEnds: closesADay && opensEmpty && !isUtcDay, IsSure: !closesADay || isUtcDay);
        }

        if (first == stamps.Step || first == stamps.Gaps[0] || closesADay)
        {
            return new Stamped(AreEnds: closesADay || !stopsOneStepEarly, IsSure: isWholeDays);
        }

        return new Stamped(AreEnds: false, IsSure: stopsOneStepEarly);
    }

    private readonly record struct Stamped(bool AreEnds, bool IsSure);
}
