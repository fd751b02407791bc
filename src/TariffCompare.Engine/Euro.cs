namespace TariffCompare.Engine;

/// <summary>Unit changes as factors, because multiplying a decimal is exact and dividing it is slow.</summary>
internal static class Euro
{
    public const decimal PerCent = 0.01m;

    /// <summary>From EUR/MWh to ct/kWh.</summary>
    public const decimal MwhToCtPerKwh = 0.1m;
}
