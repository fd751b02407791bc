namespace TariffCompare.Engine.Consumption;

/// <summary>What a meter counted in a month, with no gap filled.</summary>
/// <param name="Coverage">The share of the month that was measured: 1 for all of it.</param>
public sealed record MeasuredMonth(YearMonth Month, decimal Kwh, decimal Coverage = 1);

/// <summary>What a meter counted between two readings, or in a bill's period.</summary>
internal sealed record MeasuredSpan(DateInterval Days, decimal Kwh);

/// <summary>One of the twelve months of a <see cref="MeasuredYear"/>.</summary>
/// <param name="Coverage">0 for a month without any measurement.</param>
/// <param name="Kwh">With the unmeasured part filled from the load profile.</param>
/// <param name="ProfileKwh">What the load profile alone gives the month out of the same year.</param>
public sealed record FilledMonth(
    YearMonth Month,
    decimal MeasuredKwh,
    decimal Coverage,
    decimal Kwh,
    decimal ProfileKwh
);
