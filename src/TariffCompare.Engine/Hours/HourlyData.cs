using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Hours;

/// <summary>All that is known by the hour: prices, standard profiles and off-peak windows. Immutable.</summary>
public sealed class HourlyData
{
    private readonly Dictionary<LocalDate, DayPrices> prices;
    private readonly HashSet<YearMonth> wholeMonths;
    private readonly NetworkWindow[] windows;
    private readonly Dictionary<LoadProfile, StandardLoad> standardLoads;

    /// <param name="prices">At most one for each day.</param>
    /// <param name="windows">At most one for each calendar month.</param>
    public HourlyData(
        IEnumerable<DayPrices> prices,
        IEnumerable<TypicalDay> typicalDays,
        IEnumerable<NetworkWindow> windows
    )
    {
        this.prices = prices.ToDictionary(day => day.Day);
        this.windows = [.. windows];

        var months = this.prices.Keys.GroupBy(day => day.ToYearMonth());
        wholeMonths = [.. months.Where(IsWhole).Select(days => days.Key)];
        FirstPricedYear = wholeMonths.Min(month => (int?)month.Year);
        standardLoads = typicalDays
            .GroupBy(day => day.Profile)
            .ToDictionary(days => days.Key, days => new StandardLoad(days.Key, days, this));
    }

    internal static HourlyData None { get; } = new([], [], []);

    /// <summary>The months that have a price for every hour.</summary>
    internal IReadOnlySet<YearMonth> WholeMonths => wholeMonths;

    /// <summary>Null if no month is whole.</summary>
    internal int? FirstPricedYear { get; }

    internal DayPrices? PricesOf(LocalDate day) => prices.GetValueOrDefault(day);

    /// <summary>The window of that calendar month, whatever the year.</summary>
    internal NetworkWindow? WindowOf(YearMonth month) =>
        Array.Find(windows, window => window.Months.Contains(month.Month));

    /// <summary>A profile without hours of its own borrows the household's. Null if those are missing too.</summary>
    internal StandardLoad? StandardLoadOf(LoadProfile profile) =>
        standardLoads.GetValueOrDefault(profile) ?? standardLoads.GetValueOrDefault(LoadProfile.H0);

    private static bool IsWhole(IGrouping<YearMonth, LocalDate> days) =>
        days.Count() == days.Key.ToDateInterval().Length;
}
