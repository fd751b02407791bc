namespace TariffCompare.Web.Hosting;

/// <summary>Days begin in Vienna, wherever the server stands.</summary>
internal static class ViennaTime
{
    public static DateTimeZone Zone { get; } = DateTimeZoneProviders.Tzdb["Europe/Vienna"];

    public static LocalDate Today(this IClock clock) => clock.GetCurrentInstant().InZone(Zone).Date;

    public static LocalDate FirstOfNextMonth(this LocalDate day) => day.With(DateAdjusters.StartOfMonth).PlusMonths(1);
}
