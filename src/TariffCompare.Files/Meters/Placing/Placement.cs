using TariffCompare.Files.Meters.Checks;
using TariffCompare.Files.Meters.Values;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Meters.Placing;

/// <summary>
/// Works out which stretch of time each value of a series stands for, by the kind of stamps that it has.
/// </summary>
internal static class Placement
{
    // So many rows for each stamp are told apart by a column that was not understood, such as the hour's number.
    private const int MostRowsForAStamp = 4;

    /// <param name="beside">The meter readings in the same rows; null if there are none.</param>
    /// <exception cref="UnreadableFileException">The stamps show no interval.</exception>
    public static Intervals Of(SampleSeries series, ReadingsBeside? beside, Findings findings)
    {
        var intervals = new Intervals(series, findings);
        if (series.Samples.Count == 0)
        {
            return intervals;
        }

        var stamps = new Stamps(series.Samples);
        if (series.Kind == ValueKind.Readings)
        {
            ByReadings.Place(series, stamps, intervals, findings);
        }
        else if (series.Samples.Count > MostRowsForAStamp * stamps.Times.Length)
        {
            throw intervals.Unclear();
        }
        else if (ByOwnEnds.Fits(series, stamps))
        {
            ByOwnEnds.Place(series, stamps, intervals);
        }
        else if (ByCalendar.IsLogbook(series, stamps, beside))
        {
            ByCalendar.PlaceSinceLastRow(series, stamps, intervals, findings);
        }
        else if (ByCalendar.AreMonths(series, stamps))
        {
            ByCalendar.PlaceMonths(series, stamps, intervals);
        }
        else if (ByCalendar.AreDaysOrWeeks(stamps))
        {
            ByCalendar.PlaceDays(series, stamps, intervals);
        }
        else if (Spans.DividesADay(stamps.Step))
        {
            ByClock.Place(series, stamps, intervals, hasReadingsBeside: beside is not null);
        }
        else
        {
            throw intervals.Unclear();
        }

        return intervals;
    }
}
