using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>A tariff priced for one request. Amounts are euros for the whole period.</summary>
public sealed class Offer
{
    internal Offer(Contract contract, PackageBill billed, ComparisonRequest request)
    {
        var bill = billed.Bill;
        var kwh = bill.Supply.KwhByMonth();
        (Tariff, Sheet, BonusPackage) = (contract.Tariff, contract.Sheet, billed.Package);
        (Amounts, PerksGross, Basis) = (bill.Total, bill.PerksGross, bill.Basis);
        Confirmed = Tariff.IsConfirmedFor(request.Start);
        CapUnknown = bill.Prices.Any(price => price.CapUnknown);
        AveragePerMonth = Rounding.ToCent(Amounts.TotalGross / request.Months);
        Months = [.. bill.Prices.Select((price, i) => new OfferMonth(bill.Supply.Period.FirstMonth.Plus(i), kwh[i], price.WorkPrice, price.Basis))];
    }

    public Tariff Tariff { get; }

    public Sheet Sheet { get; }

    public BonusPackage? BonusPackage { get; }

    /// <summary>Whether the tariff is known to be on offer at the start.</summary>
    public bool Confirmed { get; }

    /// <summary>The weakest basis of its prices, network charges and levies.</summary>
    public Basis Basis { get; }

    /// <summary>Whether some month was priced without its cap, so that the real price may be lower.</summary>
    public bool CapUnknown { get; }

    public Amounts Amounts { get; }

    public decimal PerksGross { get; }

    public decimal AveragePerMonth { get; }

    /// <summary>Every calendar month that the period touches.</summary>
    public IReadOnlyList<OfferMonth> Months { get; }

    /// <summary>The gross total less perks, by which offers are ranked.</summary>
    public decimal CostAfterPerks => Amounts.TotalGross - PerksGross;

    public bool IsOwnContract => Tariff.Id == Tariff.OwnContractId;

    /// <summary>How much more this offer costs than <paramref name="other"/>, after perks; negative if less.</summary>
    public decimal CostAbove(Offer other) => CostAfterPerks - other.CostAfterPerks;
}

/// <param name="WorkPrice">Net ct/kWh before discounts.</param>
/// <param name="Basis">That of the month's prices.</param>
public readonly record struct OfferMonth(YearMonth Month, decimal Kwh, decimal WorkPrice, Basis Basis);

/// <summary>A tariff that the household cannot have, or that cannot be priced.</summary>
public sealed record Exclusion(Tariff Tariff, IReadOnlyList<Obstacle> Obstacles);
