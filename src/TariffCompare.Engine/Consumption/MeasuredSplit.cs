namespace TariffCompare.Engine.Consumption;

/// <summary>
/// Measurements laid over a period. A measured month counts as it was, and any other takes its share of the measured
/// year.
/// </summary>
/// <param name="Real">For each slice, what is really used.</param>
/// <param name="ByProfile">For each slice, what a yearly bill makes of the same total.</param>
internal sealed record MeasuredSplit(decimal[] Real, decimal[] ByProfile)
{
    /// <param name="annualKwh">Scales the measurements, if it is not their own yearly figure.</param>
    public static MeasuredSplit Of(MeasuredYear measured, decimal annualKwh, BillingPeriod period, DayWeights weights)
    {
        var real = new decimal[period.Slices.Length];
        var byProfile = new decimal[period.Slices.Length];
        foreach (var year in period.Years)
        {
            var wholeYear = new BillingPeriod(period.ContractStart, year.Whole).Slices;
            var hasMeasuredMonth = wholeYear.Any(slice => measured.FilledKwhOf(slice.Month) is not null);
            var unscaledKwh = hasMeasuredMonth
                ? measured.YearlyKwh
                : wholeYear.Sum(slice => KwhIn(slice, measured, weights));
            var scale = annualKwh / unscaledKwh;

            var billed = new BillingPeriod(period.ContractStart, year.Billed);
            var kwh = Array.ConvertAll(billed.Slices, slice =>
                Rounding.ToPlaces(KwhIn(slice, measured, weights) * scale, 9)
            );
            kwh.CopyTo(real, year.Slices.First);

            var isDeclaredYear = !hasMeasuredMonth && year.Billed == year.Whole;
            var total = isDeclaredYear ? annualKwh : kwh.Sum();
            ConsumptionSplit.OfTotal(total, billed, weights).CopyTo(byProfile, year.Slices.First);
        }

        return new MeasuredSplit(real, byProfile);
    }

    private static decimal KwhIn(Slice slice, MeasuredYear measured, DayWeights weights)
    {
        var month = slice.Month;
        var kwhOfMonth = measured.FilledKwhOf(month)
            ?? measured.Months.First(alike => alike.Month.Month == month.Month).Kwh;
        var days = month.ToDateInterval();
        var shareOfMonth = weights.Sum(slice.First, slice.Last) / weights.Sum(days.Start, days.End);
        return kwhOfMonth * (decimal)shareOfMonth;
    }
}
