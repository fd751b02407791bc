using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>A tariff priced for one Request. Amounts are euros for the whole period.</summary>
public sealed class Offer
{
    internal Offer(Contract contract, PackageBill billed)
    {
        Contract = contract;
        Bill = billed.Bill;
        BonusPackage = billed.Package;
    }

    public Tariff Tariff => Contract.Tariff;

    public Sheet Sheet => Contract.Sheet;

    public BonusPackage? BonusPackage { get; }

    /// <summary>Whether the tariff is known to be on offer at the start.</summary>
    public bool Confirmed => IsOwnContract || Tariff.IsConfirmedFor(Request.Start);

    public Standing Standing => Contract.Standing;

    /// <summary>The weakest basis of its prices, network charges and levies.</summary>
    public Basis Basis => Bill.Basis;

    /// <summary>Whether some month was priced without its cap, so that the real price may be lower.</summary>
    public bool CapUnknown => Bill.Prices.CapUnknown;

    public Amounts Amounts => Bill.Total;

    public decimal PerksGross => Bill.PerksGross;

    public decimal AveragePerMonth => Rounding.ToCent(Amounts.TotalGross / Request.Months);

    /// <summary>Every calendar month that the period touches.</summary>
    public IReadOnlyList<OfferMonth> Months => field ??= [.. Bill.Supply.Kwh.ByMonth().Select(MonthOf)];

    /// <summary>The quantity billed in the whole period.</summary>
    public decimal Kwh => Bill.Supply.Kwh.Total;

    /// <summary>
    /// The months' work prices weighted by their kWh: net ct/kWh before discounts. Null if nothing is used.
    /// </summary>
    public decimal? AveragePricePaid =>
        Kwh == 0 ? null : Rounding.ToPrice(Months.Sum(month => month.Kwh * month.WorkPrice) / Kwh);

    /// <summary>The mean of the months' work prices, whatever is used in them.</summary>
    public decimal PlainAveragePrice => Rounding.ToPrice(Months.Average(month => month.WorkPrice));

    /// <summary>The gross total less perks, by which offers are ranked.</summary>
    public decimal CostAfterPerks => Bill.CostAfterPerks;

    public bool IsOwnContract => Tariff.Id == Tariff.OwnContractId;

    /// <summary>Why a listed offer is an estimate at best; null if nothing but the market is unsure.</summary>
    internal PriceDoubt? Doubt => Sheet.Pricing.DoubtWithin(Request.Months);

    internal Contract Contract { get; }

    internal Bill Bill { get; }

    /// <summary>False for a price that no index moves, which is the same in every future.</summary>
    internal bool FollowsTheMarket => Sheet.Pricing.SeriesUsed().Count > 0;

    private ComparisonRequest Request => Contract.Household.Request;

    /// <summary>How much more this offer costs than <paramref name="other"/>, after perks; negative if less.</summary>
    public decimal CostAbove(Offer other) => CostAfterPerks - other.CostAfterPerks;

    private OfferMonth MonthOf(decimal kwh, int index)
    {
        var price = Bill.Prices[index];
        return new OfferMonth(Bill.Supply.Period.FirstMonth.Plus(index), kwh, price.WorkPrice, price.Basis);
    }
}

/// <param name="WorkPrice">Net ct/kWh before discounts.</param>
/// <param name="Basis">That of the month's prices.</param>
public readonly record struct OfferMonth(YearMonth Month, decimal Kwh, decimal WorkPrice, Basis Basis);

/// <summary>A tariff that the household cannot have, or that cannot be priced.</summary>
public sealed record Exclusion(Tariff Tariff, IReadOnlyList<Obstacle> Obstacles);
