namespace TariffCompare.Engine;

/// <summary>How sure a figure is, strongest first. A result has the weakest basis of its inputs.</summary>
public enum Basis
{
    Published,
    Estimated,
    Forecast,
}

internal static class BasisExtensions
{
    public static Basis And(this Basis one, Basis other) => one > other ? one : other;
}
