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

    /// <summary>The period reaches further than the past stretches, which then hold their last value. The range is too narrow.</summary>
    StretchesShortened,

    /// <summary>Stretches with a gap, or with a value at or below zero, were left out.</summary>
    StretchesSkipped,
}

/// <summary>Futures for a lead series: each past stretch as ratios to the month before it, and its mirror image.</summary>
/// <param name="Futures">None where there is no range.</param>
internal sealed record MarketPaths(IReadOnlyList<MarketScenario> Futures, IReadOnlyList<OutlookCaveat> Caveats)
{
    private const int LeastStretches = 12;
    private const int LeastStretchMonths = 6;
    private const decimal LeastValue = 0.01m;

    /// <summary>The futures up to <paramref name="lastMonth"/>, each moved by <paramref name="changePercent"/>.</summary>
    public static MarketPaths Of(MarketData known, IndexSeries lead, YearMonth lastMonth, decimal changePercent)
    {
        if (known.Newest(lead) is not { } newest)
        {
            return new([], [OutlookCaveat.TooLittleHistory]);
        }

        var horizon = lastMonth.Ordinal() - newest.Month.Ordinal();
        if (horizon <= 0 || newest.Value < LeastValue)
        {
            return new([], [horizon <= 0 ? OutlookCaveat.MarketKnown : OutlookCaveat.NewestNotPositive]);
        }

        var history = known.ValuesOf(lead);
        var reach = ReachOf(history);
        var length = Math.Min(horizon, reach.OrderDescending().ElementAtOrDefault(LeastStretches - 1));
        List<OutlookCaveat> caveats =
            reach[0] < newest.Month.Ordinal() - history[0].Month.Ordinal() ? [OutlookCaveat.StretchesSkipped] : [];
        if (length < Math.Min(horizon, LeastStretchMonths))
        {
            return new([], [OutlookCaveat.TooLittleHistory, .. caveats]);
        }

        if (length < horizon)
        {
            caveats.Add(OutlookCaveat.StretchesShortened);
        }

        // A future stays among the values that the series accepts, so that no bill overflows or divides by zero.
        var (factor, least, most) = (1 + (changePercent / 100), LeastValue / newest.Value, lead.Maximum / newest.Value);
        List<MarketScenario> futures = [];
        foreach (
            var before in Thin(
                [.. Enumerable.Range(0, reach.Length).Where(i => reach[i] >= length)],
                MostStretches(horizon)
            )
        )
        {
            var (path, mirror) = (new decimal[length], new decimal[length]);
            for (var i = 0; i < length; i++)
            {
                path[i] = Ratio(history[before + 1 + i], history[before]);
                mirror[i] = Ratio(history[before], history[before + 1 + i]);
            }

            futures.AddRange(new(known, path), new(known, mirror));
        }

        return new(futures, caveats);

        decimal Ratio(IndexValue value, IndexValue to) =>
            Rounding.ToPlaces(Math.Clamp(factor * value.Value / to.Value, least, most), 8);
    }

    /// <summary>For each value, how many months follow it without a gap or an unusable value.</summary>
    private static int[] ReachOf(IReadOnlyList<IndexValue> history)
    {
        var reach = new int[history.Count];
        for (var i = history.Count - 2; i >= 0; i--)
        {
            var (value, next) = (history[i], history[i + 1]);
            reach[i] =
                value.Value >= LeastValue
                && next.Value >= LeastValue
                && next.Month.Ordinal() == value.Month.Ordinal() + 1
                    ? reach[i + 1] + 1
                    : 0;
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
