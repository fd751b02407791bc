namespace TariffCompare.Engine.Consumption;

/// <summary>Lays measurements over a period. A measured month counts as it was, and any other takes its share of the measured year.</summary>
internal static class MeasuredSplit
{
    /// <param name="annualKwh">Scales the measurements, if it is not their own yearly figure.</param>
    /// <returns>For each slice, what is really used, and what a yearly bill makes of the same total.</returns>
    public static (decimal[] Real, decimal[] ByProfile) Of(
        MeasuredYear measured,
        decimal annualKwh,
        BillingPeriod period,
        DayWeights weights
    )
    {
        var (real, byProfile) = (new decimal[period.Slices.Length], new decimal[period.Slices.Length]);
        foreach (var year in period.Years)
        {
            var whole = new BillingPeriod(period.ContractStart, year.Whole).Slices;
            var isMeasured = Array.Exists(whole, slice => measured.FilledKwhOf(slice.Month) is not null);
            var scale = annualKwh / (isMeasured ? measured.YearlyKwh : whole.Sum(KwhIn));
            var billed = new BillingPeriod(period.ContractStart, year.Billed);
            var kwh = Array.ConvertAll(billed.Slices, slice => Rounding.ToPlaces(KwhIn(slice) * scale, 9));
            kwh.CopyTo(real, year.FirstSlice);
            ConsumptionSplit
                .OfTotal(isMeasured || year.Billed != year.Whole ? kwh.Sum() : annualKwh, billed, weights)
                .CopyTo(byProfile, year.FirstSlice);
        }

        return (real, byProfile);

        decimal KwhIn(Slice slice)
        {
            var days = slice.Month.ToDateInterval();
            var kwh = measured.FilledKwhOf(slice.Month)
                ?? measured.Months.First(month => month.Month.Month == slice.Month.Month).Kwh;
            return kwh * (decimal)(weights.Sum(slice.First, slice.Last) / weights.Sum(days.Start, days.End));
        }
    }
}
