using TariffCompare.Engine.Consumption;

namespace TariffCompare.Web.Shared.Meters;

/// <summary>What a household's own measurements come to.</summary>
/// <param name="IsRough">Whether cubic metres were converted without the bill's factor.</param>
/// <param name="IsOverridden">Whether another yearly figure was typed over the measured one.</param>
public sealed record OwnConsumption(MeasuredYear Year, bool IsRough, bool IsOverridden);
