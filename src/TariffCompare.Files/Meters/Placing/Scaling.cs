using TariffCompare.Files.Meters.Columns;
using TariffCompare.Files.Meters.Values;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Placing;

/// <summary>Settles the unit of placed values, and turns them into kWh.</summary>
internal static class Scaling
{
    private const int ShortestDay = 23 * 60;

    // Quarter hours of so few watt hours would be no home's.
    private const double PlainlyKwh = 3;

    /// <param name="usualMinutes">The commonest length of the intervals.</param>
    public static EnergyUnit UnitOf(
        SampleSeries series,
        List<Usage> usages,
        int usualMinutes,
        bool isUsersUnit,
        Findings findings
    )
    {
        var channel = series.Channel;
        if (series.Unit is not { } unit)
        {
            return Assumed(series, usages, usualMinutes, findings);
        }

        // Nobody gives a day's or a counter's figure as a mean power without saying so.
        var cannotBePower = series.Kind == ValueKind.Readings || channel.Opening is not null;
        var isUnlikelyPower = !isUsersUnit && usualMinutes >= ShortestDay && !channel.Meaning.Says(Vocabulary.Power);
        if (unit.Quantity == Quantity.Power && (cannotBePower || isUnlikelyPower))
        {
            findings.About(MeterDoubt.KilowattHoursAssumed, channel.Name);
            return EnergyUnit.All.First(energy => energy.Quantity == Quantity.Energy && energy.Factor == unit.Factor);
        }

        return unit;
    }

    public static Usage InKwh(Usage usage, EnergyUnit unit, int usualMinutes)
    {
        var scaled = unit.Factor == 1 ? usage.Kwh : usage.Kwh * unit.Factor;

        // A row in the hour that spring skips takes no time, and its power ran for the usual length.
        var minutes = usage.Minutes > 0 ? usage.Minutes : usualMinutes;
        return usage with { Kwh = unit.Quantity == Quantity.Power ? scaled * minutes / 60 : scaled };
    }

    private static EnergyUnit Assumed(SampleSeries series, List<Usage> usages, int usualMinutes, Findings findings)
    {
        var channel = series.Channel;
        var isPower = channel.Meaning.Measure == Measure.Power && series.Kind == ValueKind.Use;
        var mean = usages.Average(usage => (double)Math.Abs(usage.Kwh));
        var meanLoad = isPower ? mean : mean * 60 / Math.Max(usages.Average(usage => usage.Minutes), 1);
        if (meanLoad > HouseholdLoad.Most)
        {
            findings.About(MeterDoubt.WattHoursAssumed, channel.Name);
            return isPower ? EnergyUnit.W : EnergyUnit.Wh;
        }

        var isPlainlyKwh =
            channel.Meaning is { Flow: < Flow.Unnamed, Measure: Measure.Use }
            && usualMinutes == 15
            && mean < PlainlyKwh;
        if (!isPlainlyKwh)
        {
            findings.About(isPower ? MeterDoubt.PowerAssumed : MeterDoubt.UnitAssumed, channel.Name);
        }

        return isPower ? EnergyUnit.Kw : EnergyUnit.Kwh;
    }
}
