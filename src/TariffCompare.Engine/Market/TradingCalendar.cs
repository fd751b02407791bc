namespace TariffCompare.Engine.Market;

/// <summary>The days on which the gas exchange EEX trades.</summary>
internal static class TradingCalendar
{
    private static readonly int[] SettlementDaysOfMonth = [1, 8, 15, 22];

    public static bool IsTradingDay(LocalDate day)
    {
        var easter = Easter.SundayIn(day.Year);
        return day.DayOfWeek < IsoDayOfWeek.Saturday
            && (day.Month, day.Day) is not ((1, 1) or (5, 1) or (12, 24 or 25 or 26 or 31))
            && day != easter.PlusDays(-2)
            && day != easter.PlusDays(1);
    }

    /// <summary>The four days whose settlement prices make <c>cegh-4day</c> for a delivery month.</summary>
    public static IReadOnlyList<LocalDate> SettlementDays(YearMonth deliveryMonth) =>
        [.. SettlementDaysOfMonth.Select(day => OnOrAfter(deliveryMonth.Plus(-1).OnDayOfMonth(day)))];

    private static LocalDate OnOrAfter(LocalDate day) => IsTradingDay(day) ? day : OnOrAfter(day.PlusDays(1));
}
