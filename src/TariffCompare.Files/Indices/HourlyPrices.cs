using TariffCompare.Engine.Hours;
using TariffCompare.Files.Series;

namespace TariffCompare.Files.Indices;

/// <summary>Turns the auction's slots into whole days of hours.</summary>
internal static class HourlyPrices
{
    /// <summary>Every day that has a slot; null for one that lacks an hour, half hour or quarter hour.</summary>
    public static Dictionary<LocalDate, DayPrices?> ByDay(IEnumerable<KeyValuePair<Instant, decimal?>> slots) =>
        slots.GroupBy(slot => ViennaClock.DayOf(slot.Key)).ToDictionary(day => day.Key, HoursOf);

    private static DayPrices? HoursOf(IGrouping<LocalDate, KeyValuePair<Instant, decimal?>> day)
    {
        var midnight = ViennaClock.StartOf(day.Key);
        var dayLength = ViennaClock.StartOf(day.Key.PlusDays(1)) - midnight;
        var slotMinutes = dayLength.TotalMinutes / day.Count();
        var fillTheDay =
            slotMinutes is 15 or 30 or 60 && day.All(slot => (slot.Key - midnight).TotalMinutes % slotMinutes == 0);
        var areAllPriced = day.All(slot => slot.Value is not null);
        if (!fillTheDay || !areAllPriced)
        {
            return null;
        }

        var prices = day.OrderBy(slot => slot.Key).Select(slot => slot.Value!.Value);
        var slotsOfAnHour = (int)(60 / slotMinutes);
        return new DayPrices(day.Key, prices.Chunk(slotsOfAnHour).Select(hour => hour.Average()));
    }
}
