using TariffCompare.Files.Series;

namespace TariffCompare.Web.Shared;

/// <summary>Days begin in Vienna, wherever the server stands.</summary>
internal static class ViennaTime
{
    public static DateTimeZone Zone => ViennaClock.Zone;

    public static LocalDate Today(this IClock clock) => ViennaClock.DayOf(clock.GetCurrentInstant());

    public static LocalDate FirstOfNextMonth(this LocalDate day) => day.With(DateAdjusters.StartOfMonth).PlusMonths(1);
}
