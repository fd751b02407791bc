using TariffCompare.Files.Meters.Checks;
using TariffCompare.Files.Meters.Columns;
using TariffCompare.Files.Meters.Values;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Meters.Placing;

/// <summary>One channel in kWh on the time line.</summary>
/// <param name="First">The minute at which its first dated row starts, with a value or not.</param>
internal sealed record PlacedSeries(Channel Channel, List<Usage> Usages, int First, int End, MeterReading Reading)
{
    /// <summary>Null if no row has a value.</summary>
    /// <exception cref="UnreadableFileException">A cell or the stamps cannot be read.</exception>
    public static PlacedSeries? Of(Channel channel, Selection selection, MeterChoices choices, Findings findings)
    {
        var series = SampleSeries.Of(channel, choices, findings);
        var beside = ReadingsBeside.Of(series, selection.All, findings);
        var intervals = Placement.Of(series, beside, findings);
        var usages = intervals.Usages;
        if (!usages.Exists(usage => usage.Minutes > 0))
        {
            return null;
        }

        var usualMinutes = usages
            .Where(usage => usage.Minutes > 0)
            .CountBy(usage => usage.Minutes)
            .MaxBy(count => count.Value)
            .Key;
        var unit = Scaling.UnitOf(series, usages, usualMinutes, isUsersUnit: choices.Unit is not null, findings);
        for (var i = 0; i < usages.Count; i++)
        {
            usages[i] = Scaling.InKwh(usages[i], unit, usualMinutes);
        }

        beside?.CompareWith(usages, unit, findings);
        var kind = channel.Opening is null ? series.Kind : ValueKind.Readings;
        return new PlacedSeries(
            channel,
            usages,
            intervals.First,
            intervals.End,
            new MeterReading(channel.Name, unit, kind, usualMinutes)
        );
    }
}
