namespace TariffCompare.Engine.Hours;

/// <summary>Whose hours a figure was worked out from.</summary>
public enum LoadSource
{
    Measured,
    StandardProfile,

    /// <summary>No year has that month's prices, so the spot factor is 1.</summary>
    None,
}

/// <summary>A month's spot factor or off-peak share, and where it is from.</summary>
/// <param name="Month">The month that it was worked out for, which may be in another year than the billed one.</param>
internal readonly record struct LoadFigure(decimal Value, LoadSource Source, YearMonth Month)
{
    public Basis BasisIn(YearMonth billed) =>
        Source == LoadSource.Measured && Month == billed ? Basis.Published : Basis.Estimated;
}
