namespace TariffCompare.Files.Meters.Values;

/// <summary>The mean loads, in kW, that tell a household or a small business from a slip of a thousand.</summary>
internal static class HouseholdLoad
{
    /// <summary>260 kWh a year. A thousand times as much is more than any home.</summary>
    public const double Least = 0.03;

    /// <summary>130,000 kWh a year.</summary>
    public const double High = 15;

    /// <summary>440,000 kWh a year, which is past the limits of the sheets.</summary>
    public const double Most = 50;

    /// <summary>Less than a router.</summary>
    public const double NextToNothing = 0.002;
}
