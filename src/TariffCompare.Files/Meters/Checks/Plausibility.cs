using TariffCompare.Files.Meters.Placing;
using TariffCompare.Files.Meters.Values;
using TariffCompare.Files.Series;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Checks;

/// <summary>
/// Looks for figures that no household or small business would have. It reports them and changes nothing.
/// </summary>
internal static class Plausibility
{
    private const double SpikeFactor = 10;

    // Above a wallbox and an instant water heater together; for a day or a month, above any home's mean.
    private const double ShortSpikeKilowatts = 50;
    private const double LongSpikeKilowatts = 10;

    public static void Check(Layout layout, Findings findings)
    {
        var usages = layout.Timeline.Usages.Where(usage => usage.Minutes > 0);
        var loads = usages.Select(usage => usage.Kilowatts).ToArray();
        Array.Sort(loads);
        var median = loads[loads.Length / 2];
        var high = loads[(loads.Length - 1) * 95 / 100];

        Report(MeterDoubt.Spikes, usages.Where(usage => IsSpike(usage, high)), findings);
        Report(MeterDoubt.EstimatedValues, usages.Where(usage => usage.IsEstimated), findings);

        var isInWatts = layout.Reading.Unit == EnergyUnit.Wh || layout.Reading.Unit == EnergyUnit.W;
        if (loads[^1] == 0)
        {
            findings.Add(new MeterWarning(MeterDoubt.AllZero));
        }
        else if (median > HouseholdLoad.Most || high > SpikeFactor * HouseholdLoad.Most)
        {
            findings.Add(new MeterWarning(MeterDoubt.VeryHigh, Kwh: usages.Sum(usage => usage.Kwh)));
        }
        else if (isInWatts && loads.Average() < HouseholdLoad.NextToNothing)
        {
            findings.Add(new MeterWarning(MeterDoubt.VeryLow, Kwh: usages.Sum(usage => usage.Kwh)));
        }

        if (layout.Direction == MeterDirection.Consumption && FollowsTheSun(usages))
        {
            findings.Add(new MeterWarning(MeterDoubt.LooksLikeFeedIn));
        }
    }

    private static bool IsSpike(Usage usage, double highLoad)
    {
        var least = usage.Minutes <= 60 ? ShortSpikeKilowatts : LongSpikeKilowatts;
        return usage.Kilowatts > Math.Max(SpikeFactor * highLoad, least);
    }

    private static void Report(MeterDoubt kind, IEnumerable<Usage> concerned, Findings findings)
    {
        if (concerned.ToList() is [var first, ..] usages)
        {
            findings.Add(
                new MeterWarning(
                    kind,
                    usages.Count,
                    first.Row,
                    Usage.DayOf(first.Start),
                    Kwh: usages.Sum(usage => usage.Kwh)
                )
            );
        }
    }

    /// <summary>Nothing at night and plenty at noon. Even an empty home has a fridge.</summary>
    private static bool FollowsTheSun(IEnumerable<Usage> usages)
    {
        double? night = null;
        var noon = 0.0;
        foreach (var usage in usages.Where(usage => usage.Minutes <= 60))
        {
            var hour = Usage.InstantOf(usage.Start).InZone(ViennaClock.Zone).Hour;
            if (hour is < 4 or >= 22)
            {
                night = (night ?? 0) + usage.Kilowatts;
            }
            else if (hour is >= 10 and < 16)
            {
                noon += usage.Kilowatts;
            }
        }

        return night * 500 < noon;
    }
}
