namespace TariffCompare.Web.Shared.Charts;

/// <param name="Points">In ascending order of X.</param>
public sealed record ChartLine(string Name, int Look, IReadOnlyList<ChartPoint> Points);

public readonly record struct ChartPoint(decimal X, decimal Y, Basis Basis = Basis.Published)
{
    /// <summary>Whether it shows what would have been, had the thing existed.</summary>
    public bool IsHypothetical { get; init; }
}

/// <summary>A shaded range between two lines with the same X values.</summary>
public sealed record ChartBand(ChartLine Low, ChartLine High)
{
    /// <summary>For the legend.</summary>
    public string? Name { get; init; }
}

/// <summary>
/// A vertical line at <paramref name="X"/> with a short label, such as a number that the page explains.
/// </summary>
public sealed record ChartMark(decimal X, string Label)
{
    /// <summary>Puts the label a line lower, clear of the others.</summary>
    public bool IsInside { get; init; }
}

/// <param name="Prices">Gross ct/kWh in each of 24 hours.</param>
/// <param name="Watts">The mean power in each of them.</param>
/// <param name="Basis">That of the use.</param>
public sealed record ChartDay(IReadOnlyList<decimal> Prices, IReadOnlyList<decimal> Watts, string UseName, Basis Basis);

public sealed record ChartBar(string Name, int Look, IReadOnlyList<decimal> Parts, decimal Total, Basis Basis);

/// <param name="Figures">The range in words.</param>
public sealed record ChartRange(
    string Name,
    int Look,
    decimal Low,
    decimal Middle,
    decimal High,
    string Figures,
    string? Note
);
