namespace TariffCompare.Engine.Consumption;

/// <summary>How consumption is spread over a period. A supply is a multiple of a shape, so a sum over the shape serves every quantity.</summary>
/// <param name="kwh">For each slice.</param>
internal sealed class ConsumptionShape(BillingPeriod period, decimal[] kwh)
{
    public BillingPeriod Period => period;

    public ReadOnlySpan<decimal> Kwh => kwh;

    /// <summary>The kWh of the slices from <paramref name="first"/> to just before <paramref name="end"/>.</summary>
    public decimal KwhIn(int first, int end)
    {
        var sum = 0m;
        foreach (var slice in Kwh[first..end])
        {
            sum += slice;
        }

        return sum;
    }
}
