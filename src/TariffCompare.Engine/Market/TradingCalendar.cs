namespace TariffCompare.Engine.Market;

/// <summary>The days on which the gas exchange EEX trades.</summary>
internal static class TradingCalendar
{
    private static readonly int[] SettlementDaysOfMonth = [1, 8, 15, 22];

    public static bool IsTradingDay(LocalDate day)
    {
        var easter = EasterSunday(day.Year);
        return day.DayOfWeek < IsoDayOfWeek.Saturday
            && (day.Month, day.Day) is not ((1, 1) or (5, 1) or (12, 24 or 25 or 26 or 31))
            && day != easter.PlusDays(-2)
            && day != easter.PlusDays(1);
    }

    /// <summary>The four days whose settlement prices make <c>cegh-4day</c> for a delivery month.</summary>
    public static IReadOnlyList<LocalDate> SettlementDays(YearMonth deliveryMonth) =>
        [.. SettlementDaysOfMonth.Select(day => OnOrAfter(deliveryMonth.Plus(-1).OnDayOfMonth(day)))];

    private static LocalDate OnOrAfter(LocalDate day) => IsTradingDay(day) ? day : OnOrAfter(day.PlusDays(1));

    // Gauss's Easter formula with Lichtenberg's corrections
    private static LocalDate EasterSunday(int year)
    {
        var century = year / 100;
        var solarShift = ((3 * century) + 3) / 4;
        var moonSeed = ((19 * (year % 19)) + 15 + solarShift - (((8 * century) + 13) / 25)) % 30;
        var fullMoonInMarch = 21 + moonSeed - ((moonSeed + (year % 19 / 11)) / 29);
        return new LocalDate(year, 3, 1).PlusDays(fullMoonInMarch - 1).Next(IsoDayOfWeek.Sunday);
    }
}
