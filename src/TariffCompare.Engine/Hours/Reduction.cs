namespace TariffCompare.Engine.Hours;

/// <summary>Reduces some days of one month to a <see cref="MonthLoad"/>, for meters and profiles alike.</summary>
internal static class Reduction
{
    private const int Places = 4;

    // Near zero, the smallest change of the mean would swing the factor wildly.
    private const decimal LeastMeanPrice = 1;

    public static MonthLoad Of(IReadOnlyList<DayLoad> days, HourlyData data)
    {
        var kwh = days.Sum(day => day.TotalKwh);
        if (kwh <= 0)
        {
            return new MonthLoad(SpotFactor: null, OffPeakShare: null);
        }

        return new MonthLoad(SpotFactorOf(days, kwh, data), OffPeakShareOf(days, kwh, data));
    }

    /// <summary>As if all of each day's use fell into its cheapest hours. Unknown unless every day is priced.</summary>
    public static MonthLoad InCheapestHours(IReadOnlyList<DayLoad> days, HourlyData data)
    {
        if (!ArePriced(days, data))
        {
            return new MonthLoad(SpotFactor: null, OffPeakShare: null);
        }

        return Of([.. days.Select(day => day.InCheapestHoursOf(data.PricesOf(day.Day)!))], data);
    }

    private static bool ArePriced(IReadOnlyList<DayLoad> days, HourlyData data) =>
        days.All(day => data.PricesOf(day.Day) is not null);

    private static decimal? SpotFactorOf(IReadOnlyList<DayLoad> days, decimal kwh, HourlyData data)
    {
        if (!ArePriced(days, data))
        {
            return null;
        }

        var plainMean = days.Average(day => data.PricesOf(day.Day)!.Mean);
        if (plainMean < LeastMeanPrice)
        {
            return null;
        }

        var weightedMean = days.Sum(day => day.WeightedBy(data.PricesOf(day.Day)!)) / kwh;
        return Rounding.ToPlaces(weightedMean / plainMean, Places);
    }

    private static decimal? OffPeakShareOf(IReadOnlyList<DayLoad> days, decimal kwh, HourlyData data)
    {
        if (data.WindowOf(days[0].Day.ToYearMonth()) is not { } window)
        {
            return null;
        }

        return Rounding.ToPlaces(days.Sum(day => day.KwhIn(window)) / kwh, Places);
    }
}
