namespace TariffCompare.Engine.Hours;

/// <summary>A spot factor for each month of a period. Equal figures make equal keys in the cache of prices.</summary>
internal sealed class SpotFactors : IEquatable<SpotFactors>
{
    private readonly LoadFigure[] months;
    private readonly int hash;

    public SpotFactors(LoadFigure[] months)
    {
        this.months = months;
        hash = months.Aggregate(0, HashCode.Combine);
    }

    /// <param name="month">Its place in the period, from 0.</param>
    public LoadFigure this[int month] => months[month];

    public bool Equals(SpotFactors? other) => other is not null && months.AsSpan().SequenceEqual(other.months);

    public override bool Equals(object? obj) => Equals(obj as SpotFactors);

    public override int GetHashCode() => hash;
}
