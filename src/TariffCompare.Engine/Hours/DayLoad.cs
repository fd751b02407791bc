namespace TariffCompare.Engine.Hours;

/// <summary>What is used in each of a Vienna day's 23 to 25 hours.</summary>
internal sealed record DayLoad(LocalDate Day, IReadOnlyList<decimal> Kwh)
{
    public const int CheapestHours = 4;

    public decimal TotalKwh => Kwh.Sum();

    /// <summary>Each hour's kWh times its price in EUR/MWh.</summary>
    public decimal WeightedBy(DayPrices prices)
    {
        var sum = 0m;
        for (var hour = 0; hour < Kwh.Count; hour++)
        {
            sum += Kwh[hour] * prices.Hours[hour];
        }

        return sum;
    }

    public decimal KwhIn(NetworkWindow window)
    {
        var sum = 0m;
        foreach (var (hour, onTheClock) in ViennaDay.ClockHoursOf(Day).Index())
        {
            if (window.Contains(onTheClock))
            {
                sum += Kwh[hour];
            }
        }

        return sum;
    }

    /// <summary>The whole day's use, spread evenly over its cheapest hours. On a tie, the earlier counts.</summary>
    public DayLoad InCheapestHoursOf(DayPrices prices)
    {
        var moved = new decimal[Kwh.Count];
        var kwhOfEach = TotalKwh / CheapestHours;
        var cheapestFirst = Enumerable.Range(0, Kwh.Count).OrderBy(hour => prices.Hours[hour]);
        foreach (var hour in cheapestFirst.Take(CheapestHours))
        {
            moved[hour] = kwhOfEach;
        }

        return this with
        {
            Kwh = moved,
        };
    }
}
