using TariffCompare.Files.Meters.Columns;
using TariffCompare.Files.Meters.Values;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Checks;

/// <summary>
/// The meter readings in the same rows as a series of use. They show when it was used, and whether it is right.
/// </summary>
internal sealed class ReadingsBeside
{
    private const decimal Tolerance = 0.02m;

    private readonly Channel readings;

    // For each row that has a use: the rise of the readings over the time that it most likely stands for.
    private readonly Dictionary<int, decimal> riseByRow;

    private ReadingsBeside(Channel readings, List<Entry> entries)
    {
        this.readings = readings;

        // No lists, as each would hold ten years of quarter hours once more.
        var neighbours = entries.Zip(entries.Skip(1)).Where(pair => pair.Second.Reading >= pair.First.Reading);
        var sinceLast = neighbours.Select(pair => new Step(
            pair.Second.Row,
            pair.Second.Use,
            pair.Second.Reading - pair.First.Reading
        ));
        var untilNext = neighbours.Select(pair => new Step(
            pair.First.Row,
            pair.First.Use,
            pair.Second.Reading - pair.First.Reading
        ));

        var misfitSinceLast = MisfitOf(sinceLast);
        var misfitUntilNext = MisfitOf(untilNext);
        IsUseSinceLastReading = misfitSinceLast == misfitUntilNext ? null : misfitSinceLast < misfitUntilNext;
        var steps = IsUseSinceLastReading == false ? untilNext : sinceLast;
        riseByRow = steps.Where(step => step.Use is not null).ToDictionary(step => step.Row, step => step.Rise);
    }

    /// <summary>False if each row's use is the rise up to the next reading; null if the figures do not tell.</summary>
    public bool? IsUseSinceLastReading { get; }

    /// <summary>
    /// Null if the series has none. A first use that is only the first reading itself is taken out of the series.
    /// </summary>
    public static ReadingsBeside? Of(SampleSeries series, List<Channel> all, Findings findings)
    {
        var readings = series.Kind == ValueKind.Use ? all.Find(other => Accompanies(other, series.Channel)) : null;
        if (readings is null)
        {
            return null;
        }

        var readingByRow = ReadingByRow(readings);
        LeaveOutFirstReading(series.Samples, readingByRow, findings);

        var entries = PlacesInOrder(series.Samples)
            .Select(place => series.Samples[place])
            .Where(sample => readingByRow.ContainsKey(sample.Row))
            .DistinctBy(sample => sample.Row)
            .Select(sample => new Entry(sample.Row, sample.Value, readingByRow[sample.Row]));

        // Between readings that are rows apart, the rise is more than one row's use.
        var isReadInEveryRow = readingByRow.Count >= series.Samples.Count * 0.9;
        return new ReadingsBeside(readings, isReadInEveryRow ? [.. entries] : []);
    }

    public void CompareWith(List<Usage> usages, EnergyUnit unit, Findings findings)
    {
        var compared = usages.Where(usage => riseByRow.ContainsKey(usage.Row)).ToList();
        var used = compared.Sum(usage => usage.Kwh);
        var risen = compared.Sum(usage => riseByRow[usage.Row]) * (readings.Meaning.Unit?.Factor ?? 1);

        // Readings may be whole numbers, and so be off by one.
        var agree = Math.Abs(used - risen) <= (used * Tolerance) + 1;
        var mayBeCubicMetres =
            readings.Meaning.Unit is null or { Quantity: Quantity.Volume } && unit.Quantity != Quantity.Volume;
        var agreeAsGas = mayBeCubicMetres && used >= (risen - 1) * 9 && used <= (risen + 1) * 13;
        var agreeInOwnUnit =
            readings.Meaning.Unit is null && Math.Abs(used - (risen * unit.Factor)) <= used * Tolerance;
        if (!agree && !agreeAsGas && !agreeInOwnUnit)
        {
            findings.Add(new MeterWarning(MeterDoubt.ReadingsDisagree, Text: readings.Name, Kwh: risen));
        }
    }

    private static Dictionary<int, decimal> ReadingByRow(Channel readings)
    {
        var counter = SampleSeries.Of(readings, new MeterChoices(Values: ValueKind.Readings), new Findings());
        var readingByRow = new Dictionary<int, decimal>(counter.Samples.Count);
        foreach (var sample in counter.Samples.Where(sample => sample.Value > 0))
        {
            readingByRow.TryAdd(sample.Row, sample.Value!.Value);
        }

        return readingByRow;
    }

    // Within a day the file's order counts, since only it tells the doubled hour apart.
    private static IEnumerable<int> PlacesInOrder(List<Sample> samples)
    {
        var places = Enumerable.Range(0, samples.Count);
        var isNewestFirst = samples is [var first, .., var last] && first.Time > last.Time;
        return (isNewestFirst ? places.Reverse() : places).OrderBy(place => samples[place].Time.Date);
    }

    public static bool Accompanies(Channel readings, Channel use)
    {
        var isSameRegister =
            Vocabulary.Register.WordsIn(readings.Meaning.Words) == Vocabulary.Register.WordsIn(use.Meaning.Words);
        var isSameFlow =
            readings.Meaning.IsOutward == use.Meaning.IsOutward && readings.Meaning.Portion == use.Meaning.Portion;
        return readings != use && readings.Rows == use.Rows && isSameFlow && isSameRegister && AreReadings(readings);
    }

    private static bool AreReadings(Channel channel)
    {
        var meaning = channel.Meaning;
        if (meaning is { IsEnergy: true, Measure: Measure.Reading })
        {
            return channel.HasEnergy;
        }

        return meaning is { IsEnergy: true, IsUnnamed: true } && channel.RunsLikeACounter();
    }

    // A spreadsheet's "this reading less the one above" gives the whole reading in the first row.
    private static void LeaveOutFirstReading(
        List<Sample> samples,
        Dictionary<int, decimal> readingByRow,
        Findings findings
    )
    {
        if (samples.Count < 2)
        {
            return;
        }

        var (place, first) = samples.Index().MinBy(sample => sample.Item.Time);
        var others = samples.Where(sample => sample.Row != first.Row).Max(sample => sample.Value);
        var isTheReading = readingByRow.TryGetValue(first.Row, out var reading) && first.Value >= reading * 0.999m;
        if (isTheReading && first.Value > others * 3)
        {
            samples[place] = first with { Value = null };
            findings.InRow(MeterDoubt.FirstUseLeftOut, first.Row);
        }
    }

    /// <summary>
    /// How far the uses are from the rises, once both have the same sum: 0 if they match, as kWh and m³ may.
    /// </summary>
    private static double MisfitOf(IEnumerable<Step> steps)
    {
        var known = steps.Where(step => step.Use is not null);
        var used = known.Sum(step => (double)step.Use!.Value);
        var risen = known.Sum(step => (double)step.Rise);
        if (used <= 0 || risen <= 0)
        {
            return double.MaxValue;
        }

        return Math.Round(
            known.Sum(step => Math.Abs(((double)step.Use!.Value / used) - ((double)step.Rise / risen))),
            6
        );
    }

    private readonly record struct Entry(int Row, decimal? Use, decimal Reading);

    private readonly record struct Step(int Row, decimal? Use, decimal Rise);
}
