namespace TariffCompare.Engine;

/// <summary>Austria's value added tax on energy.</summary>
public static class Vat
{
    public const decimal Percent = 20;

    internal const decimal Rate = Percent / 100;

    /// <summary>The gross value, unrounded.</summary>
    public static decimal Add(decimal net) => net * (1 + Rate);

    /// <summary>The net value, unrounded.</summary>
    public static decimal Remove(decimal gross) => gross / (1 + Rate);

    internal static decimal On(decimal net) => Rounding.ToCent(net * Rate);
}
