namespace TariffCompare.Engine.Comparing;

/// <summary>The 10th, 50th and 90th percentile of a figure over an outlook's paths.</summary>
public readonly record struct LikelyRange(decimal Low, decimal Median, decimal High)
{
    internal static LikelyRange Of(IEnumerable<decimal> values, int places)
    {
        var sorted = values.ToArray();
        Array.Sort(sorted);
        return new LikelyRange(Percentile(0.1m), Percentile(0.5m), Percentile(0.9m));

        // Linear between the two nearest ranks, as a spreadsheet's PERCENTILE.
        decimal Percentile(decimal share)
        {
            var rank = share * (sorted.Length - 1);
            var below = sorted[(int)rank];
            var above = sorted[(int)Math.Ceiling(rank)];
            return Rounding.ToPlaces(below + ((above - below) * (rank - (int)rank)), places);
        }
    }
}

/// <param name="Basis">That of the month's prices.</param>
public readonly record struct MonthRange(YearMonth Month, LikelyRange Range, Basis Basis);
