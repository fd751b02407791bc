namespace TariffCompare.Engine.Consumption;

/// <summary>
/// A profile's weight for every day that can be billed, as running sums: any span costs one subtraction.
/// </summary>
internal sealed class DayWeights
{
    // The earliest start, and past the last contract year of the latest start.
    private static readonly DateInterval Covered = new(new LocalDate(2018, 1, 1), new LocalDate(2047, 12, 31));

    private readonly double[] before = new double[Covered.Length + 1];
    private readonly int[] assumedBefore = new int[Covered.Length + 1];

    /// <param name="weigh">A day's weight, and whether it stands in for a missing temperature.</param>
    public DayWeights(Func<LocalDate, (double Weight, bool Assumed)> weigh)
    {
        var index = 0;
        foreach (var day in Covered)
        {
            var (weight, assumed) = weigh(day);
            before[index + 1] = before[index] + weight;
            assumedBefore[index + 1] = assumedBefore[index] + (assumed ? 1 : 0);
            index++;
        }
    }

    public double Sum(LocalDate first, LocalDate last) => before[IndexOf(last) + 1] - before[IndexOf(first)];

    /// <summary>
    /// The running sums from <paramref name="first"/> on: the first n days weigh <c>sums[n] - sums[0]</c>.
    /// </summary>
    public ReadOnlySpan<double> SumsFrom(LocalDate first) => before.AsSpan(IndexOf(first));

    public int DaysWithoutTemperature(DateInterval days) =>
        assumedBefore[IndexOf(days.End) + 1] - assumedBefore[IndexOf(days.Start)];

    private static int IndexOf(LocalDate day) => Period.DaysBetween(Covered.Start, day);
}
