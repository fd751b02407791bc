namespace TariffCompare.Engine;

internal static class Statistics
{
    /// <summary>Of an even count, the mean of the middle two.</summary>
    /// <param name="values">At least one.</param>
    public static decimal Median(IEnumerable<decimal> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }
}
