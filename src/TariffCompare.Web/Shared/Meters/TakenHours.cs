using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Hours;
using TariffCompare.Files.Meters;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Shared.Meters;

/// <summary>The hours that a household takes from its file: enough to stand for each calendar month.</summary>
internal sealed class TakenHours
{
    // A month's figures stand for that month in every year, which a few days at a file's edge must not.
    private const int LeastDays = 7;

    /// <param name="usable">The months that are taken from the file.</param>
    public TakenHours(MeterExport export, IEnumerable<MeasuredMonth> usable, HourlyData prices)
    {
        var measured = export
            .Hours.IntersectBy(usable.Select(month => month.Month), month => month.Month)
            .Where(month => month.Days.Count >= LeastDays)
            .ToList();
        var newestFirst = measured.Select(month => Reduce(month, prices)).Reverse().ToList();
        var newest = newestFirst.DistinctBy(CalendarMonthOf).ToList();
        var newestPriced = newestFirst.Where(month => month.Load.SpotFactor is not null).DistinctBy(CalendarMonthOf);
        Months = [.. newest.Union(newestPriced).OrderBy(month => month.Month)];

        var drawn = measured.IntersectBy(newest.Select(month => month.Month), month => month.Month);
        ByHour = AverageDays.Of(drawn.SelectMany(month => month.Days));
        HasQuarterHours = export.Hours is [.., { PeakKw: not null }];
    }

    public IReadOnlyList<OwnMonth> Months { get; }

    public AverageDays ByHour { get; }

    /// <summary>Whether the meter reported them in the file's newest month of hours.</summary>
    public bool HasQuarterHours { get; }

    private static int CalendarMonthOf(OwnMonth month) => month.Month.Month;

    private static OwnMonth Reduce(MeteredHours month, HourlyData prices) =>
        new(month.Month, Reduction.Of(month.Days, prices), Reduction.InCheapestHours(month.Days, prices), month.PeakKw);
}
