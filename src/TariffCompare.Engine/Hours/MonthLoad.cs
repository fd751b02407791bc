namespace TariffCompare.Engine.Hours;

/// <summary>A month's hours, reduced to the two figures that a monthly bill needs. Either may be unknown.</summary>
/// <param name="SpotFactor">The day-ahead price weighted by the load, over the plain mean of the same days.</param>
/// <param name="OffPeakShare">The share of the kWh in the month's <see cref="NetworkWindow"/>, from 0 to 1.</param>
public readonly record struct MonthLoad(decimal? SpotFactor, decimal? OffPeakShare);
