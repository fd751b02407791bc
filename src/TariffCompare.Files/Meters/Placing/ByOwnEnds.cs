using TariffCompare.Files.Meters.Values;
using TariffCompare.Files.Series;

namespace TariffCompare.Files.Meters.Placing;

/// <summary>Places rows that give both their start and their end.</summary>
internal static class ByOwnEnds
{
    /// <summary>Two stamps a row may also be the same moment in two time zones.</summary>
    public static bool Fits(SampleSeries series, Stamps stamps)
    {
        if (!series.Channel.Axis.HasEnds)
        {
            return false;
        }

        var usual = UsualLength(series);
        var hasShortSteps = stamps.Step > TimeSpan.Zero && stamps.Step < Spans.AlmostADay;
        var matchesAGap = usual > TimeSpan.Zero && (usual <= stamps.Step || usual == Spans.Commonest(stamps.Gaps));
        return hasShortSteps ? matchesAGap : usual >= TimeSpan.Zero;
    }

    public static void Place(SampleSeries series, Stamps stamps, Intervals intervals)
    {
        var written = UsualLength(series);
        var lastDay = IncludesLastDay(series.Samples, stamps, written) ? Spans.Day : TimeSpan.Zero;
        var usual = written + lastDay;
        var clock = new ViennaClock();
        foreach (var sample in series.Samples)
        {
            var length = Spans.InWholeMinutes(sample.Length ?? written) + lastDay;

            // A gas day starts at 06:00.
            var isDays =
                length >= Spans.AlmostADay && (usual >= Spans.AlmostADay || sample.Time.TimeOfDay.TotalHours is 0 or 6);
            if (isDays)
            {
                intervals.AddDays(sample, sample.Time.Date, sample.Time.Date.AddDays(Math.Round(length.TotalDays)));
            }
            else if (ShortLength(length, usual) is { } shortLength)
            {
                intervals.AddShort(sample, sample.Exact ?? clock.Starting(Stamps.ToMinute(sample.Time)), shortLength);
            }
            else if (sample.Value is not null)
            {
                throw intervals.Unclear(sample.Row);
            }
        }
    }

    private static TimeSpan UsualLength(SampleSeries series) =>
        Spans.Commonest(series.Samples.Select(sample => Spans.InWholeMinutes(sample.Length ?? TimeSpan.Zero)));

    /// <summary>
    /// A length that does not divide an hour comes from a clock change or a mistyped end, and the usual one counts.
    /// </summary>
    private static TimeSpan? ShortLength(TimeSpan length, TimeSpan usual)
    {
        if (length.TotalMinutes is >= 1 and <= 60 && 60 % (int)length.TotalMinutes == 0)
        {
            return length;
        }

        return usual.TotalMinutes >= 1 && usual < Spans.AlmostADay ? usual : null;
    }

    /// <summary>"1 to 31 January" includes its last day, "1 January to 1 February" does not.</summary>
    private static bool IncludesLastDay(List<Sample> samples, Stamps stamps, TimeSpan usual)
    {
        var isInWholeDays = samples.TrueForAll(sample =>
            sample.Length is not { } length || length.Ticks % Spans.Day.Ticks == 0
        );
        if (!isInWholeDays || usual == TimeSpan.Zero)
        {
            return isInWholeDays;
        }

        var ends = samples.Select(sample => sample.Time + sample.Length).OfType<DateTime>().ToList();
        var nextStartsOnTheEnd = ends.Exists(stamps.Has);
        var nextStartsADayLater = ends.Exists(end => stamps.Has(end + Spans.Day));
        var endsOnAFirst = ends.Exists(end => end.Day == 1);
        return usual > Spans.Day && !nextStartsOnTheEnd && (nextStartsADayLater || !endsOnAFirst);
    }
}
