namespace TariffCompare.Web.Charts;

/// <param name="Points">In ascending order of X.</param>
public sealed record ChartLine(string Name, int Look, IReadOnlyList<ChartPoint> Points);

public readonly record struct ChartPoint(decimal X, decimal Y, Basis Basis = Basis.Published);

/// <summary>A shaded range between two lines with the same X values.</summary>
public sealed record ChartBand(ChartLine Low, ChartLine High);

/// <summary>A vertical line at <paramref name="X"/> with a short label, such as a number that the page explains.</summary>
public sealed record ChartMark(decimal X, string Label);

public sealed record ChartBar(string Name, int Look, IReadOnlyList<decimal> Parts, decimal Total, Basis Basis);
