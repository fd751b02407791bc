using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>
/// Shares of yearly fees. Their sum is divided once, at the end, so that a half cent stays a half cent.
/// </summary>
internal static class YearlyFee
{
    /// <param name="parts">Out of <see cref="Slice.PartsPerYear"/>.</param>
    public static decimal ForParts(decimal feePerYear, int parts) =>
        parts == Slice.PartsPerYear ? feePerYear : ToEuros(feePerYear * parts);

    /// <param name="feeTimesParts">The sum of each yearly fee times the parts for which it applied.</param>
    public static decimal ToEuros(decimal feeTimesParts) => feeTimesParts / Slice.PartsPerYear;
}
