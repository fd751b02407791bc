using TariffCompare.Files.Series;

namespace TariffCompare.Files.Meters;

/// <summary>Looks for figures that no household or small business would have. It reports them and changes nothing.</summary>
internal static class Plausibility
{
    private const double SpikeFactor = 10;

    // Above a wallbox and an instant water heater together; for a day or a month, above any home's mean.
    private const double ShortSpikeKilowatts = 50;
    private const double LongSpikeKilowatts = 10;
    private const double HighMeanKilowatts = 50;

    public static IEnumerable<MeterWarning> Check(List<Usage> all, MeterDirection direction)
    {
        var usages = all.FindAll(usage => usage.Minutes > 0);
        var loads = usages.Select(usage => usage.Kilowatts).ToArray();
        Array.Sort(loads);
        var high = loads[(loads.Length - 1) * 95 / 100];
        var spikes = usages.FindAll(usage =>
            usage.Kilowatts
            > Math.Max(SpikeFactor * high, usage.Minutes <= 60 ? ShortSpikeKilowatts : LongSpikeKilowatts)
        );
        if (spikes.Count > 0)
        {
            yield return About(MeterDoubt.Spikes, spikes);
        }

        if (usages.FindAll(usage => usage.IsEstimated) is [_, ..] estimated)
        {
            yield return About(MeterDoubt.EstimatedValues, estimated);
        }

        if (loads[^1] == 0)
        {
            yield return new(MeterDoubt.AllZero);
        }
        else if (loads[loads.Length / 2] > HighMeanKilowatts || high > SpikeFactor * HighMeanKilowatts)
        {
            yield return new(MeterDoubt.VeryHigh, Kwh: usages.Sum(usage => usage.Kwh));
        }

        if (direction == MeterDirection.Consumption && FollowsTheSun(usages))
        {
            yield return new(MeterDoubt.LooksLikeFeedIn);
        }
    }

    private static MeterWarning About(MeterDoubt kind, List<Usage> usages) =>
        new(kind, usages.Count, usages[0].Row, Usage.DayOf(usages[0].Start), Kwh: usages.Sum(usage => usage.Kwh));

    /// <summary>Nothing at night and plenty at noon. Even an empty home has a fridge.</summary>
    private static bool FollowsTheSun(List<Usage> usages)
    {
        var (night, noon, nightCount) = (0.0, 0.0, 0);
        foreach (var usage in usages.Where(usage => usage.Minutes <= 60))
        {
            var hour = Usage.InstantOf(usage.Start).InZone(ViennaClock.Zone).Hour;
            night += hour is < 4 or >= 22 ? usage.Kilowatts : 0;
            noon += hour is >= 10 and < 16 ? usage.Kilowatts : 0;
            nightCount += hour is < 4 or >= 22 ? 1 : 0;
        }

        return nightCount > 0 && night * 500 < noon;
    }
}
