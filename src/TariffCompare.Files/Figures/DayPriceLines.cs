using System.Globalization;
using NodaTime.Text;
using TariffCompare.Engine.Hours;

namespace TariffCompare.Files.Figures;

/// <summary>
/// Hourly prices as they are shipped and stored: a line for each day, such as <c>2026-11-01,85.2 80.1 …</c>.
/// </summary>
internal static class DayPriceLines
{
    public static string Write(IEnumerable<DayPrices> days) =>
        string.Join('\n', days.OrderBy(day => day.Day).Select(LineOf));

    /// <exception cref="FormatException">A line is not a day with a price for each of its hours.</exception>
    public static List<DayPrices> Read(string lines)
    {
        var options = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        return [.. lines.Split('\n', options).Select(DayOf)];
    }

    /// <summary>Whether the two would be stored alike.</summary>
    public static bool AreSame(DayPrices day, DayPrices? other) => other is not null && LineOf(day) == LineOf(other);

    private static string LineOf(DayPrices day)
    {
        var prices = day.Hours.Select(price => price.ToString("0.######", CultureInfo.InvariantCulture));
        return $"{LocalDatePattern.Iso.Format(day.Day)},{string.Join(' ', prices)}";
    }

    private static DayPrices DayOf(string line)
    {
        if (line.Split(',') is not [var date, var hours])
        {
            throw new FormatException($"This is no day with its prices: {line}");
        }

        var day = LocalDatePattern.Iso.Parse(date).Value;
        var prices = Array.ConvertAll(hours.Split(' '), price => decimal.Parse(price, CultureInfo.InvariantCulture));
        if (prices.Length != ViennaDay.ClockHoursOf(day).Count)
        {
            throw new FormatException($"{date} does not have {prices.Length} hours.");
        }

        return new DayPrices(day, prices);
    }
}
