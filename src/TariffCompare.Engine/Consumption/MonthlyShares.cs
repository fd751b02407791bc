namespace TariffCompare.Engine.Consumption;

/// <summary>An electricity profile's twelve shares of the year, January first.</summary>
public sealed record MonthlyShares(LoadProfile Profile, IReadOnlyList<decimal> Shares);
