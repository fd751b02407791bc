using System.Globalization;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Hours;

/// <summary>Which <see cref="TypicalDay"/> a date takes in Austria, and how much the time of year adds.</summary>
internal static class ProfileCalendar
{
    private static readonly AnnualDate[] Holidays =
    [
        new(1, 1),
        new(1, 6),
        new(5, 1),
        new(8, 15),
        new(10, 26),
        new(11, 1),
        new(12, 8),
        new(12, 25),
        new(12, 26),
    ];

    // Easter Monday, Ascension, Whit Monday and Corpus Christi
    private static readonly int[] HolidaysAfterEaster = [1, 39, 50, 60];

    private static readonly AnnualDate[] HalfHolidays = [new(12, 24), new(12, 31)];

    public static string PeriodOf(LocalDate day, LoadProfile profile)
    {
        if (profile.HasSolarPanels)
        {
            return day.Month.ToString(CultureInfo.InvariantCulture);
        }

        var date = new AnnualDate(day.Month, day.Day);
        var isWinter = date >= new AnnualDate(11, 1) || date <= new AnnualDate(3, 20);
        var isSummer = date >= new AnnualDate(5, 15) && date <= new AnnualDate(9, 14);
        if (isWinter)
        {
            return "winter";
        }

        return isSummer ? "summer" : "transition";
    }

    public static string KindOf(LocalDate day)
    {
        var date = new AnnualDate(day.Month, day.Day);
        var daysAfterEaster = Period.DaysBetween(Easter.SundayIn(day.Year), day);
        var isHoliday = Holidays.Contains(date) || HolidaysAfterEaster.Contains(daysAfterEaster);
        if (day.DayOfWeek == IsoDayOfWeek.Sunday || isHoliday)
        {
            return "sunday";
        }

        return day.DayOfWeek == IsoDayOfWeek.Saturday || HalfHolidays.Contains(date) ? "saturday" : "workday";
    }

    /// <summary>The polynomial that VDEW published with its household profile.</summary>
    public static decimal SeasonFactorOf(LocalDate day)
    {
        decimal t = day.DayOfYear;
        return (-3.92e-10m * t * t * t * t) + (3.2e-7m * t * t * t) - (7.02e-5m * t * t) + (2.1e-3m * t) + 1.24m;
    }
}
