using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>Slices in a row that take the same dated row of a charge.</summary>
/// <param name="Rate">The row's mean rate over the zones that the household passes through.</param>
internal readonly record struct ChargeRun(Charge Row, decimal Rate, SliceRange Slices)
{
    /// <summary>The part of the slices' kWh that pays a rate per kWh; null for all of them.</summary>
    public decimal? ShareOfKwh { get; init; }

    public decimal KwhOf(decimal billedKwh) => ShareOfKwh is { } share ? billedKwh * share : billedKwh;

    public static List<ChargeRun> Over(BillingPeriod period, ChargeTimeline timeline, decimal annualKwh)
    {
        var slices = period.Slices;
        List<ChargeRun> runs = [];
        var first = 0;
        while (first < slices.Length)
        {
            var (row, endMonth) = timeline.RowFor(slices[first].MonthOrdinal);
            var end = first + 1;
            while (end < slices.Length && slices[end].MonthOrdinal < endMonth)
            {
                end++;
            }

            runs.Add(new ChargeRun(row, row.RateFor(annualKwh), new SliceRange(first, end)));
            first = end;
        }

        return runs;
    }
}
