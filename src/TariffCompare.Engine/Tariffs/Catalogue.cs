using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Tariffs;

/// <summary>
/// All tariffs, and which of them are fresh enough to compete. Stale prices tend to look the cheapest.
/// </summary>
internal sealed class Catalogue
{
    // So many tariffs must be newer before the market date moves, so that one confirmation pushes no rival out.
    private const int MarketDateRank = 10;

    private const int ShelfDaysOfAPrice = 45;
    private const int ShelfDaysOfAnImpliedElectricityFormula = 60;
    private const int ShelfDaysOfAFormula = 365;

    private readonly ILookup<Commodity, Tariff> byCommodity;
    private readonly Dictionary<Commodity, LocalDate?> marketDates;

    public Catalogue(IReadOnlyList<Tariff> tariffs)
    {
        All = tariffs;
        byCommodity = tariffs.ToLookup(tariff => tariff.Commodity);
        marketDates = byCommodity.ToDictionary(group => group.Key, MarketDateAmong);
    }

    public IReadOnlyList<Tariff> All { get; }

    public IEnumerable<Tariff> Of(Commodity commodity) => byCommodity[commodity];

    /// <summary>The day that stands for the age of a commodity's prices; null with fewer than ten tariffs.</summary>
    public LocalDate? MarketDateOf(Commodity commodity) => marketDates.GetValueOrDefault(commodity);

    /// <summary>Whether the tariff is confirmed for the start, not retired, and within its shelf life.</summary>
    public bool IsCurrent(Tariff tariff, LocalDate start)
    {
        var pricing = tariff.SheetFor(start).Pricing;
        if (pricing is HeldPrice { ListedAs: OfferKind.MonthlyIndex } || tariff.IsRetiredFor(start))
        {
            return false;
        }

        var isFresh =
            MarketDateOf(tariff.Commodity) is not { } marketDate
            || Period.DaysBetween(tariff.ConfirmedOn, marketDate) <= ShelfDaysOf(pricing, tariff.Commodity);
        return isFresh && tariff.IsConfirmedFor(start);
    }

    private static int ShelfDaysOf(PricingStrategy pricing, Commodity commodity)
    {
        if (pricing.OfferKind is OfferKind.Fixed or OfferKind.Variable)
        {
            return ShelfDaysOfAPrice;
        }

        var driftsFast = commodity == Commodity.Electricity && pricing.HasImpliedFormula;
        return driftsFast ? ShelfDaysOfAnImpliedElectricityFormula : ShelfDaysOfAFormula;
    }

    private static LocalDate? MarketDateAmong(IEnumerable<Tariff> tariffs)
    {
        var newestFirst = tariffs.Select(tariff => tariff.ConfirmedOn).OrderDescending().ToList();
        return newestFirst.Count >= MarketDateRank ? newestFirst[MarketDateRank - 1] : null;
    }
}
