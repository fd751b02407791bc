using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>Everything a strategy needs to price some months of one contract.</summary>
internal sealed record PricingContext
{
    public required LocalDate ContractStart { get; init; }

    public required LocalDate SignedOn { get; init; }

    public required YearMonth FirstMonth { get; init; }

    public required int MonthCount { get; init; }

    public required MarketScenario Market { get; init; }

    public required decimal BaseFeePerYear { get; init; }

    public decimal IncreasePassThrough { get; init; } = 1;

    public IReadOnlyDictionary<YearMonth, decimal>? PublishedPrices { get; init; }

    /// <summary>What earlier bills computed for this sheet and holds in this market. It holds no steps.</summary>
    public FloaterPrices? KnownPrices { get; init; }

    /// <summary>Whether prices carry their steps. Totals alone do not pay for them.</summary>
    public bool Explains { get; init; }

    public MonthPrice? PublishedPriceFor(YearMonth month) =>
        PublishedPrices is not null && PublishedPrices.TryGetValue(month, out var price)
            ? new(price, BaseFeePerYear, Basis.Published, Explains ? new PublishedPriceStep(month) : null)
            : null;
}

internal readonly record struct MonthPrice(decimal WorkPrice, decimal BaseFeePerYear, Basis Basis, PriceStep? Step)
{
    /// <summary>The real price may be lower, because a cap applies whose value is not known.</summary>
    public bool CapUnknown { get; init; }

    /// <summary>The basis of the base fee alone; <see cref="Basis"/> covers both prices.</summary>
    public Basis BaseFeeBasis { get; init; }
}
