namespace TariffCompare.Engine.Consumption;

/// <summary>The kWh that are billed in each slice of a period.</summary>
internal sealed class BilledKwh
{
    private readonly decimal[] bySlice;
    private readonly decimal[] byYear;

    public BilledKwh(BillingPeriod period, decimal[] bySlice)
    {
        Period = period;
        this.bySlice = bySlice;
        byYear = Array.ConvertAll(period.Years, year => In(year.Slices));
    }

    public BillingPeriod Period { get; }

    public decimal Total => byYear.Sum();

    public decimal InSlice(int slice) => bySlice[slice];

    /// <param name="year">Its place among the period's years, from 0.</param>
    public decimal InYear(int year) => byYear[year];

    public decimal In(SliceRange slices)
    {
        var sum = 0m;
        foreach (var kwh in slices.Of(bySlice))
        {
            sum += kwh;
        }

        return sum;
    }

    public decimal[] ByMonth()
    {
        var months = new decimal[Period.MonthCount];
        for (var slice = 0; slice < bySlice.Length; slice++)
        {
            months[Period.Slices[slice].MonthIndex] += bySlice[slice];
        }

        return months;
    }
}
