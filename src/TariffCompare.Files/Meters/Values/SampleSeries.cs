using TariffCompare.Files.Meters.Columns;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Values;

/// <summary>A channel's rows, with what its heading, its values and the user settle about them.</summary>
/// <param name="Unit">Null if neither the file nor the user names one.</param>
internal sealed record SampleSeries(Channel Channel, List<Sample> Samples, ValueKind Kind, EnergyUnit? Unit)
{
    public static SampleSeries Of(Channel channel, MeterChoices choices, Findings findings)
    {
        var unit = choices.Unit ?? channel.Meaning.Unit;
        var likelyUnit = unit ?? (channel.Meaning.Measure == Measure.Power ? EnergyUnit.Kw : EnergyUnit.Kwh);
        var samples = new SampleReader(channel, findings).Read(groupsThousands: false);

        // How the values run does not depend on a point of thousands, but what that point means depends on it.
        var kind = channel.Opening is null
            ? choices.Values ?? Counters.KindOf(channel, samples, likelyUnit, findings)
            : ValueKind.Use;
        if (Thousands.AreGrouped(channel, likelyUnit, kind == ValueKind.Readings, findings))
        {
            samples = new SampleReader(channel, new Findings()).Read(groupsThousands: true);
        }

        return new SampleSeries(channel, samples, kind, unit);
    }
}
