using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>
/// Each hour's exchange price times a factor, plus a markup. It is stored, and left out of comparisons.
/// </summary>
public sealed record HourlySpot : PricingStrategy
{
    public required IndexSeries Series { get; init; }

    public required decimal Factor { get; init; }

    public required decimal Markup { get; init; }

    /// <summary>Whether the markup was worked out, and not stated by the supplier.</summary>
    public bool IsImplied { get; init; }

    internal override OfferKind OfferKind => OfferKind.HourlySpot;

    internal override bool HasImpliedFormula => IsImplied;

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [Series];

    // The month's plain mean would understate what a household pays, which uses most in the dear hours.
    internal override Obstacle? ObstacleFor(PricingInput input) => new NeedsHourlyPrices();

    internal override MonthPrice[] Price(PricingInput input) =>
        throw new InvalidOperationException($"{nameof(ObstacleFor)} keeps a spot tariff from being priced.");
}
