using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>A tariff priced for one request. Amounts are euros for the whole period.</summary>
public sealed class Offer
{
    private readonly Bill bill;
    private readonly ComparisonRequest request;

    internal Offer(Contract contract, PackageBill billed, ComparisonRequest request)
    {
        (Contract, bill, this.request) = (contract, billed.Bill, request);
        (Tariff, Sheet, BonusPackage, Basis) = (contract.Tariff, contract.Sheet, billed.Package, bill.Basis);
    }

    public Tariff Tariff { get; }

    public Sheet Sheet { get; }

    public BonusPackage? BonusPackage { get; }

    /// <summary>Whether the tariff is known to be on offer at the start.</summary>
    public bool Confirmed => Tariff.IsConfirmedFor(request.Start);

    /// <summary>The weakest basis of its prices, network charges and levies.</summary>
    public Basis Basis { get; }

    /// <summary>Whether some month was priced without its cap, so that the real price may be lower.</summary>
    public bool CapUnknown => bill.Energy.CapUnknown;

    public Amounts Amounts => bill.Total;

    public decimal PerksGross => bill.PerksGross;

    public decimal AveragePerMonth => Rounding.ToCent(Amounts.TotalGross / request.Months);

    /// <summary>Every calendar month that the period touches.</summary>
    public IReadOnlyList<OfferMonth> Months =>
        field ??= [
            .. bill
                .Supply.KwhByMonth()
                .Select(
                    (kwh, i) =>
                        new OfferMonth(
                            bill.Supply.Period.FirstMonth.Plus(i),
                            kwh,
                            bill.Prices[i].WorkPrice,
                            bill.Prices[i].Basis
                        )
                ),
        ];

    /// <summary>The quantity billed in the whole period.</summary>
    public decimal Kwh => bill.Supply.Kwh;

    /// <summary>The months' work prices weighted by their kWh: net ct/kWh before discounts. Null if nothing is used.</summary>
    public decimal? AveragePricePaid =>
        Kwh == 0 ? null : Rounding.ToPrice(Months.Sum(month => month.Kwh * month.WorkPrice) / Kwh);

    /// <summary>The mean of the months' work prices, whatever is used in them.</summary>
    public decimal PlainAveragePrice => Rounding.ToPrice(Months.Average(month => month.WorkPrice));

    /// <summary>The gross total less perks, by which offers are ranked.</summary>
    public decimal CostAfterPerks => bill.CostAfterPerks;

    public bool IsOwnContract => Tariff.Id == Tariff.OwnContractId;

    internal Contract Contract { get; }

    /// <summary>How much more this offer costs than <paramref name="other"/>, after perks; negative if less.</summary>
    public decimal CostAbove(Offer other) => CostAfterPerks - other.CostAfterPerks;
}

/// <param name="WorkPrice">Net ct/kWh before discounts.</param>
/// <param name="Basis">That of the month's prices.</param>
public readonly record struct OfferMonth(YearMonth Month, decimal Kwh, decimal WorkPrice, Basis Basis);

/// <summary>A tariff that the household cannot have, or that cannot be priced.</summary>
public sealed record Exclusion(Tariff Tariff, IReadOnlyList<Obstacle> Obstacles);
