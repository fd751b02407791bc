using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters;

internal enum ValueKind
{
    /// <summary>What was used in each interval, or its mean power.</summary>
    Use,

    /// <summary>What the meter's display showed.</summary>
    Readings,
}

/// <summary>What a user says about a file. It beats all evidence; what is null is worked out.</summary>
/// <param name="Column">A name from <see cref="MeterExport.Columns"/>.</param>
internal sealed record MeterChoices(string? Column = null, EnergyUnit? Unit = null, ValueKind? Values = null);
