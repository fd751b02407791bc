namespace TariffCompare.Files.Meters.Values;

/// <summary>Finds readings that the next ones take back. A counter that stays lower belongs to a new meter.</summary>
internal static class WrongReadings
{
    private const int LongestDip = 3;

    /// <param name="readings">Oldest first.</param>
    /// <returns>Their places.</returns>
    public static HashSet<int> Among(List<decimal> readings)
    {
        HashSet<int> wrong = [];
        for (var fall = 1; fall < readings.Count; fall++)
        {
            var top = fall - 1;
            if (readings[fall] >= readings[top])
            {
                continue;
            }

            var recovery = RecoveryAfter(fall, readings);
            var mayBeSpike = top > 0 && !wrong.Contains(top - 1) && readings[top - 1] <= readings[fall];
            if (mayBeSpike && (recovery != fall + 1 || IsFurtherOff(top, fall, readings)))
            {
                wrong.Add(top);
            }
            else if (recovery is { } back)
            {
                wrong.UnionWith(Enumerable.Range(fall, back - fall));
                fall = back;
            }
        }

        return wrong;
    }

    /// <summary>
    /// The place at which the counter is back at its height before the fall; null if that is not soon.
    /// </summary>
    private static int? RecoveryAfter(int fall, List<decimal> readings)
    {
        var count = Math.Min(LongestDip, readings.Count - fall - 1);
        var back = count > 0 ? readings.FindIndex(fall + 1, count, reading => reading >= readings[fall - 1]) : -1;
        return back >= 0 ? back : null;
    }

    /// <summary>
    /// Whether the one before the fall lies further from the line between the neighbours than the one after it.
    /// </summary>
    private static bool IsFurtherOff(int top, int fall, List<decimal> readings)
    {
        var before = readings[top - 1];
        var step = (readings[fall + 1] - before) / 3;
        return Math.Abs(readings[top] - (before + step)) > Math.Abs(readings[fall] - (before + (2 * step)));
    }
}
