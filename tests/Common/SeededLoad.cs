using System.Globalization;
using TariffCompare.Engine.Hours;

namespace TariffCompare.Tests;

/// <summary>A made-up household's quarter hours, and their prices looked up without the engine.</summary>
internal static class SeededLoad
{
    private static readonly Duration Quarter = Duration.FromMinutes(15);

    private static readonly Dictionary<string, decimal[]> PricesByDay = File.ReadLines(
            Path.Combine(FrozenFigures.Market.Folder, "day-ahead-at.csv")
        )
        .Skip(1)
        .Select(line => line.Split(','))
        .ToDictionary(cells => cells[0], cells => Array.ConvertAll(cells[1].Split(' '), Number));

    /// <summary>About 400 kWh a month, with an evening peak and now and then a car to charge.</summary>
    public static List<(ZonedDateTime Start, decimal Kwh)> Over(LocalDate first, int months, int seed = 2026)
    {
        var random = new Random(seed);
        var end = ViennaDay.StartOf(first.PlusMonths(months));
        List<(ZonedDateTime Start, decimal Kwh)> quarters = [];
        for (var start = ViennaDay.Zone.AtStartOfDay(first); start.ToInstant() < end; start += Quarter)
        {
            var wattHours = random.Next(20, start.Hour is >= 17 and < 21 ? 400 : 140);
            var charging = random.Next(100) == 0 ? 2_750 : 0;
            quarters.Add((start, (wattHours + charging) / 1000m));
        }

        return quarters;
    }

    public static string AsCsv(this IEnumerable<(ZonedDateTime Start, decimal Kwh)> intervals)
    {
        var rows = intervals.Select(each =>
            string.Create(
                CultureInfo.InvariantCulture,
                $"{each.Start.ToDateTimeOffset():yyyy-MM-ddTHH:mmzzz};{each.Kwh}"
            )
        );
        return string.Join('\n', rows.Prepend("Beginn;Verbrauch (kWh)"));
    }

    /// <summary>EUR/MWh in the hour in which that time lies.</summary>
    public static decimal PriceAt(ZonedDateTime time)
    {
        var sinceMidnight = time - ViennaDay.Zone.AtStartOfDay(time.Date);
        return PricesByDay[$"{time.Date:R}"][(int)sinceMidnight.TotalHours];
    }

    private static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);
}
