using TariffCompare.Files.Meters.Columns;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Values;

/// <summary>Tells meter readings from use by how the values run, whatever their heading says.</summary>
internal static class Counters
{
    // A use that rises so often in a row is no longer the coming of winter.
    private const int LongRun = 10;
    private const int VeryLongRun = 24;

    // A counter stands far higher than it rises from one row to the next.
    private const double HighLevel = 20;

    public static ValueKind KindOf(Channel channel, List<Sample> samples, EnergyUnit unit, Findings findings)
    {
        var meaning = channel.Meaning;
        if (meaning.Measure is Measure.Power or Measure.ReadingPair || Course.Of(samples) is not { } course)
        {
            return meaning.Measure == Measure.Reading ? ValueKind.Readings : ValueKind.Use;
        }

        if (meaning.Measure == Measure.Reading)
        {
            return course.GoesUpAndDown ? Assumed(ValueKind.Use, MeterDoubt.UseAssumed) : ValueKind.Readings;
        }

        if (!course.OnlyRises)
        {
            return ValueKind.Use;
        }

        if (AreReadings(course, meaning, unit))
        {
            return Assumed(ValueKind.Readings, MeterDoubt.ReadingsAssumed);
        }

        return course.Rises >= LongRun ? Assumed(ValueKind.Use, MeterDoubt.MayBeReadings) : ValueKind.Use;

        ValueKind Assumed(ValueKind kind, MeterDoubt doubt)
        {
            findings.About(doubt, channel.Name);
            return kind;
        }
    }

    private static bool AreReadings(Course course, ColumnMeaning meaning, EnergyUnit unit)
    {
        var standsHigh = course.Level > HighLevel * course.MeanRise;
        var loadIfUse = course.Level * (double)unit.Factor / course.HoursPerRow;
        if (course.Rises >= VeryLongRun || (standsHigh && loadIfUse > HouseholdLoad.High))
        {
            return true;
        }

        var isHeadedAsUse = meaning.Says(Vocabulary.Consumption) || meaning.Says(Vocabulary.FromGrid);
        if (isHeadedAsUse)
        {
            return standsHigh && course.Rises >= LongRun;
        }

        return meaning.Says(Vocabulary.CounterCode) || course.Rises >= LongRun || (standsHigh && course.Rises >= 4);
    }

    /// <summary>How a series' known values run, once single wrong readings are passed over.</summary>
    /// <param name="Level">The median value.</param>
    /// <param name="AllFalls">With those of the wrong readings.</param>
    private sealed record Course(
        int Steps,
        int Rises,
        int Falls,
        int AllFalls,
        double Level,
        double MeanRise,
        double HoursPerRow
    )
    {
        // One fall in a long run is a change of meter.
        public bool OnlyRises => Rises > 0 && Falls <= (Rises >= 6 ? 1 : 0) && AllFalls <= Rises / 5;

        public bool GoesUpAndDown => Steps >= 5 && AllFalls * 3 >= Rises + AllFalls && AllFalls > 1;

        /// <summary>Null with fewer than three values.</summary>
        public static Course? Of(List<Sample> samples)
        {
            if (samples.Count == 0)
            {
                return null;
            }

            var known = samples
                .Where(sample => sample.Value > 0)
                .Select(sample => (sample.Time, Value: sample.Value!.Value));
            var inOrder = (samples[0].Time > samples[^1].Time ? known.Reverse() : known)
                .OrderBy(sample => sample.Time.Date)
                .ToList();
            if (inOrder.Count < 3 || inOrder[^1].Time <= inOrder[0].Time)
            {
                return null;
            }

            var all = inOrder.ConvertAll(sample => sample.Value);
            var wrong = WrongReadings.Among(all);
            var values = all.Where((_, place) => !wrong.Contains(place)).Select(value => (double)value).ToList();
            var steps = values.Zip(values.Skip(1), (one, next) => next - one).ToList();
            return new Course(
                Steps: all.Count - 1,
                Rises: steps.Count(step => step > 0),
                Falls: steps.Count(step => step < 0),
                AllFalls: all.Zip(all.Skip(1)).Count(pair => pair.Second < pair.First),
                Level: values.Order().ElementAt(values.Count / 2),
                MeanRise: steps.Where(step => step > 0).Sum() / Math.Max(steps.Count, 1),
                HoursPerRow: (inOrder[^1].Time - inOrder[0].Time).TotalHours / (inOrder.Count - 1)
            );
        }
    }
}
