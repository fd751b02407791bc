using Microsoft.EntityFrameworkCore;
using NodaTime.Text;
using TariffCompare.Engine.Hours;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Figures;

namespace TariffCompare.Store.Hours;

/// <summary>Days of hourly prices that are to be stored, and who brought them.</summary>
internal sealed record NewHours(IReadOnlyList<DayPrices> Days, Origin Origin);

/// <summary>
/// Lays new days over the stored months. An admin's import outranks the feed, and the feed what was shipped: whoever
/// is outranked in a month only fills its gaps. No day is ever removed.
/// </summary>
internal static class HourRules
{
    /// <summary>Takes effect with the next save. Returns how many days change.</summary>
    public static async Task<int> MergeAsync(StoreContext db, NewHours hours)
    {
        if (hours.Days.Count == 0)
        {
            return 0;
        }

        var rows = await db.HourlyPrices.ToDictionaryAsync(row => row.Month);
        var changed = 0;
        foreach (var days in hours.Days.GroupBy(day => YearMonthPattern.Iso.Format(day.Day.ToYearMonth())))
        {
            if (!rows.TryGetValue(days.Key, out var row))
            {
                row = new StoredHours
                {
                    Month = days.Key,
                    Days = "",
                    Origin = hours.Origin,
                };
                db.HourlyPrices.Add(row);
            }

            changed += Merge(row, days, hours.Origin);
        }

        return changed;
    }

    private static int Merge(StoredHours row, IEnumerable<DayPrices> days, Origin origin)
    {
        var stored = DayPriceLines.Read(row.Days).ToDictionary(day => day.Day);
        var mayReplace = origin >= row.Origin;
        var taken = days.Where(day => mayReplace || !stored.ContainsKey(day.Day))
            .Where(day => !DayPriceLines.AreSame(day, stored.GetValueOrDefault(day.Day)))
            .ToList();
        if (taken.Count > 0)
        {
            row.Days = DayPriceLines.Write(taken.UnionBy(stored.Values, day => day.Day));
            row.Origin = mayReplace ? origin : row.Origin;
        }

        return taken.Count;
    }
}
