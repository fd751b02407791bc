namespace TariffCompare.Engine.Comparing;

/// <summary>What the market does after its newest known value.</summary>
public enum Scenario
{
    /// <summary>Prices stay as they are.</summary>
    Stay,

    /// <summary>Each month, the price closes a tenth of its gap to the usual level.</summary>
    Settle,
}
