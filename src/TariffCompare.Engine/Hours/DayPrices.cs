namespace TariffCompare.Engine.Hours;

/// <summary>One Vienna day's prices at the day-ahead auction.</summary>
public sealed class DayPrices
{
    /// <param name="hours">EUR/MWh for each of the day's 23 to 25 hours, in their order.</param>
    /// <exception cref="ArgumentException">The day has another number of hours.</exception>
    public DayPrices(LocalDate day, IEnumerable<decimal> hours)
    {
        Day = day;
        Hours = [.. hours];

        var expected = ViennaDay.ClockHoursOf(day).Count;
        if (Hours.Count != expected)
        {
            throw new ArgumentException($"{day:R} has {expected} hours, not {Hours.Count}.", nameof(hours));
        }
    }

    public LocalDate Day { get; }

    public IReadOnlyList<decimal> Hours { get; }

    internal decimal Mean => Hours.Average();
}
