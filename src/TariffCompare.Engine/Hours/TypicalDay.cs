using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Hours;

/// <summary>One row of a standard load profile.</summary>
public sealed class TypicalDay
{
    public required LoadProfile Profile { get; init; }

    /// <summary><c>winter</c>, <c>summer</c> or <c>transition</c>; for a solar profile, the month's number.</summary>
    public required string Period { get; init; }

    /// <summary><c>workday</c>, <c>saturday</c> or <c>sunday</c>.</summary>
    public required string Kind { get; init; }

    /// <summary>The mean power in each of the 96 quarter hours.</summary>
    public required IReadOnlyList<decimal> Watts { get; init; }
}
