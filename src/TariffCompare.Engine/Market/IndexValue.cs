namespace TariffCompare.Engine.Market;

/// <summary>One series' value for one month.</summary>
/// <param name="Source">A key for where the value comes from, such as <c>statistik-austria</c>.</param>
public sealed record IndexValue(IndexSeries Series, YearMonth Month, decimal Value, Basis Basis, string Source)
{
    /// <summary>The source of a value after the series' newest.</summary>
    internal const string ScenarioSource = "scenario";

    /// <summary>The source of a value that a request brought along.</summary>
    internal const string RequestSource = "request";
}
