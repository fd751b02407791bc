using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>A contract's prices, or else what keeps its sheet from pricing the period.</summary>
internal readonly record struct Priced(PriceList? Prices, Obstacle? Obstacle);

/// <summary>Runs a strategy: a pure function of its input.</summary>
internal static class Pricer
{
    public static Priced Price(PricingInput input)
    {
        if (input.Strategy.ObstacleFor(input) is { } obstacle)
        {
            return new Priced(null, obstacle);
        }

        try
        {
            return new Priced(new PriceList(input.Strategy.Price(input)), null);
        }
        catch (MissingValueException missing)
        {
            return new Priced(null, new IndexValueMissing(missing.Series, missing.Month));
        }
    }
}
