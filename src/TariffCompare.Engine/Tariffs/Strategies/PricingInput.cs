using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>
/// All that a strategy can see when it prices some months of one contract. Equal inputs give equal prices, which is
/// why this record is also the key of <see cref="PriceCache"/>.
/// </summary>
internal sealed record PricingInput
{
    public required PricingStrategy Strategy { get; init; }

    public required LocalDate ContractStart { get; init; }

    public required LocalDate SignedOn { get; init; }

    public required YearMonth FirstMonth { get; init; }

    public required int MonthCount { get; init; }

    public required MarketScenario Market { get; init; }

    public required decimal BaseFeePerYear { get; init; }

    public decimal IncreasePassThrough { get; init; } = 1;

    public IReadOnlyDictionary<YearMonth, decimal>? PublishedPrices { get; init; }

    /// <summary>Only for a tariff priced by the hour, so that all households share the others' prices.</summary>
    public SpotFactors? SpotFactors { get; init; }

    /// <summary>Whether prices carry their steps. Totals alone do not pay for them.</summary>
    public bool Explains { get; init; }

    /// <summary>A month's prices with the sheet's base fee.</summary>
    public MonthPrice PriceOf(decimal workPrice, Basis basis, PriceStep? step) =>
        new(workPrice, BaseFeePerYear, basis, step);

    public MonthPrice? PublishedPriceFor(YearMonth month)
    {
        if (PublishedPrices is null || !PublishedPrices.TryGetValue(month, out var price))
        {
            return null;
        }

        return PriceOf(price, Basis.Published, Explains ? new PublishedPriceStep(month) : null);
    }
}
