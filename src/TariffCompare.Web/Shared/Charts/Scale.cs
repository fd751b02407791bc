namespace TariffCompare.Web.Shared.Charts;

/// <summary>A span of values with round ticks.</summary>
internal sealed record Scale(decimal Min, decimal Max, IReadOnlyList<decimal> Ticks)
{
    /// <summary>
    /// The least span of at most about five round steps that holds zero and all of <paramref name="values"/>.
    /// </summary>
    public static Scale FromZero(IEnumerable<decimal> values)
    {
        var all = values.Append(0).ToArray();
        var step = RoundStep(all.Max() - all.Min(), 5);
        var min = Math.Floor(all.Min() / step) * step;
        var max = Math.Max(Math.Ceiling(all.Max() / step) * step, min + step);
        return new Scale(min, max, Steps(min, max, step));
    }

    /// <summary>
    /// 1, 2 or 5 times a power of ten: the least that covers <paramref name="span"/> in <paramref name="count"/> steps.
    /// </summary>
    public static decimal RoundStep(decimal span, int count)
    {
        for (var power = 0.01m; ; power *= 10)
        {
            foreach (var factor in (ReadOnlySpan<int>)[1, 2, 5])
            {
                if (power * factor >= span / count)
                {
                    return power * factor;
                }
            }
        }
    }

    /// <summary>
    /// The multiples of <paramref name="step"/> from <paramref name="min"/> to <paramref name="max"/>.
    /// </summary>
    public static List<decimal> Steps(decimal min, decimal max, decimal step)
    {
        List<decimal> ticks = [];
        for (var tick = Math.Ceiling(min / step) * step; tick <= max; tick += step)
        {
            ticks.Add(tick);
        }

        return ticks;
    }

    /// <summary>Where a value lies, from 0 to 100.</summary>
    public decimal PercentOf(decimal value) => Max == Min ? 50 : Math.Round((value - Min) / (Max - Min) * 100, 2);
}
