namespace TariffCompare.Engine.Consumption;

/// <summary>Spreads kWh over a period's slices.</summary>
internal static class ConsumptionSplit
{
    /// <summary>Each whole contract year adds up to <paramref name="annualKwh"/> exactly.</summary>
    public static decimal[] OfYearly(decimal annualKwh, BillingPeriod period, DayWeights weights)
    {
        var kwh = new decimal[period.Slices.Length];
        foreach (var year in period.Years)
        {
            var weightOfYear = weights.Sum(year.Whole.Start, year.Whole.End);
            Spread(annualKwh, weightOfYear, year.Slices.Of(period.Slices), weights, year.Slices.Of(kwh));
        }

        return kwh;
    }

    /// <summary>The whole period adds up to <paramref name="totalKwh"/> exactly.</summary>
    public static decimal[] OfTotal(decimal totalKwh, BillingPeriod period, DayWeights weights)
    {
        var kwh = new decimal[period.Slices.Length];
        Spread(totalKwh, weights.Sum(period.Days.Start, period.Days.End), period.Slices, weights, kwh);
        return kwh;
    }

    /// <summary>Gives each listed month its figure, spread evenly over its days inside the period.</summary>
    public static void ReplaceMonths(
        decimal[] kwh,
        BillingPeriod period,
        IReadOnlyDictionary<YearMonth, decimal> monthlyKwh
    )
    {
        var slices = period.Slices;
        for (var i = 0; i < slices.Length; i++)
        {
            if (!monthlyKwh.TryGetValue(slices[i].Month, out var figure))
            {
                continue;
            }

            kwh[i] = figure;
            var holdsAnAnniversary = i + 1 < slices.Length && slices[i + 1].MonthIndex == slices[i].MonthIndex;
            if (holdsAnAnniversary)
            {
                kwh[i] = Rounding.ToPlaces(figure * slices[i].Days / (slices[i].Days + slices[i + 1].Days), 12);
                kwh[i + 1] = figure - kwh[i];
                i++;
            }
        }
    }

    // Rounding the running share, not each slice's, is what keeps the sum exact.
    private static void Spread(
        decimal total,
        double totalWeight,
        ReadOnlySpan<Slice> slices,
        DayWeights weights,
        Span<decimal> kwh
    )
    {
        var sums = weights.SumsFrom(slices[0].First);
        var kwhPerPart = total * 1e-12m;
        var days = 0;
        var shareSoFar = 0L;
        for (var i = 0; i < slices.Length; i++)
        {
            days += slices[i].Days;
            var share = (long)Math.Round((sums[days] - sums[0]) / totalWeight * 1e12);
            kwh[i] = kwhPerPart * (share - shareSoFar);
            shareSoFar = share;
        }
    }
}
