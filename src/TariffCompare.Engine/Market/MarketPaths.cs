namespace TariffCompare.Engine.Market;

/// <summary>Why an outlook has no range, or a less sure one.</summary>
public enum OutlookCaveat
{
    /// <summary>The lead series is known for the whole period, so there is no range.</summary>
    MarketKnown,

    /// <summary>The lead series is too short to draw futures from, so there is no range.</summary>
    TooLittleHistory,

    /// <summary>The newest value is at or below zero, where ratios mean nothing, so there is no range.</summary>
    NewestNotPositive,

    /// <summary>
    /// The period reaches further than the past stretches, which then hold their last value. The range is too narrow.
    /// </summary>
    StretchesShortened,

    /// <summary>Stretches with a gap, or with a value at or below zero, were left out.</summary>
    StretchesSkipped,
}

/// <summary>
/// Futures for a lead series: each past stretch as ratios to the month before it, and its mirror image.
/// </summary>
/// <param name="Futures">None where there is no range.</param>
internal sealed record MarketPaths(IReadOnlyList<MarketScenario> Futures, IReadOnlyList<OutlookCaveat> Caveats)
{
    private const int LeastStretches = 12;
    private const int LeastStretchMonths = 6;
    private const decimal LeastValue = 0.01m;

    /// <summary>
    /// The futures up to <paramref name="lastMonth"/>, each moved by <paramref name="changePercent"/>.
    /// </summary>
    public static MarketPaths Of(MarketData known, IndexSeries lead, YearMonth lastMonth, decimal changePercent)
    {
        if (known.Newest(lead) is not { } newest)
        {
            return new MarketPaths([], [OutlookCaveat.TooLittleHistory]);
        }

        var horizon = lastMonth.Ordinal() - newest.Month.Ordinal();
        if (horizon <= 0)
        {
            return new MarketPaths([], [OutlookCaveat.MarketKnown]);
        }

        if (newest.Value < LeastValue)
        {
            return new MarketPaths([], [OutlookCaveat.NewestNotPositive]);
        }

        var history = known.ValuesOf(lead);
        var reach = ReachOf(history);
        var isUnbroken = reach[0] == newest.Month.Ordinal() - history[0].Month.Ordinal();
        List<OutlookCaveat> caveats = isUnbroken ? [] : [OutlookCaveat.StretchesSkipped];

        var reachOfEnoughStretches = reach.OrderDescending().ElementAtOrDefault(LeastStretches - 1);
        var length = Math.Min(horizon, reachOfEnoughStretches);
        if (length < Math.Min(horizon, LeastStretchMonths))
        {
            return new MarketPaths([], [OutlookCaveat.TooLittleHistory, .. caveats]);
        }

        if (length < horizon)
        {
            caveats.Add(OutlookCaveat.StretchesShortened);
        }

        var longEnough = Enumerable.Range(0, reach.Length).Where(before => reach[before] >= length).ToArray();
        List<MarketScenario> futures = [];
        foreach (var before in Thin(longEnough, MostStretches(horizon)))
        {
            var origin = history[before];
            var stretch = history.Skip(before + 1).Take(length).ToList();
            var path = stretch.ConvertAll(value => Multiple(value, origin, newest, changePercent));
            var mirror = stretch.ConvertAll(value => Multiple(origin, value, newest, changePercent));
            futures.Add(new MarketScenario(known, new PathCourse(path)));
            futures.Add(new MarketScenario(known, new PathCourse(mirror)));
        }

        return new MarketPaths(futures, caveats);
    }

    // A future stays among the values that the series accepts, so that no bill overflows or divides by zero.
    private static decimal Multiple(IndexValue value, IndexValue of, IndexValue newest, decimal changePercent)
    {
        var ratio = (1 + (changePercent / 100)) * value.Value / of.Value;
        var least = LeastValue / newest.Value;
        var most = newest.Series.Maximum / newest.Value;
        return Rounding.ToPlaces(Math.Clamp(ratio, least, most), 8);
    }

    /// <summary>For each value, how many months follow it without a gap or an unusable value.</summary>
    private static int[] ReachOf(IReadOnlyList<IndexValue> history)
    {
        var reach = new int[history.Count];
        for (var i = history.Count - 2; i >= 0; i--)
        {
            var value = history[i];
            var next = history[i + 1];
            var areUsable = value.Value >= LeastValue && next.Value >= LeastValue;
            var areNeighbours = next.Month == value.Month.Plus(1);
            reach[i] = areUsable && areNeighbours ? reach[i + 1] + 1 : 0;
        }

        return reach;
    }

    // Bounds the work, however long the history and the period are.
    private static int MostStretches(int horizon) => Math.Clamp(2_880 / horizon, 24, 120);

    private static IEnumerable<int> Thin(int[] stretches, int most) =>
        stretches.Length <= most
            ? stretches
            : Enumerable.Range(0, most).Select(i => stretches[i * (stretches.Length - 1) / (most - 1)]);
}
