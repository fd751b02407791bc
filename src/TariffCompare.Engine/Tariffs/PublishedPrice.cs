namespace TariffCompare.Engine.Tariffs;

/// <summary>A floater's net work price for a month as its supplier published it. It beats the formula.</summary>
public sealed record PublishedPrice(string TariffId, YearMonth Month, decimal WorkPrice);
