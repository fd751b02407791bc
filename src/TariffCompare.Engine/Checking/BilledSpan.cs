using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Checking;

/// <summary>A bill's days and kWh under its contract, ready to be billed again on other assumptions.</summary>
internal sealed class BilledSpan
{
    private readonly Household household;
    private readonly BillingPeriod period;

    public BilledSpan(ComparisonRequest request, EnergyBill bill, ReferenceData data)
    {
        household = new(
            request with
            {
                Start = bill.ContractStart,
                SignedOn = bill.SignedOn,
                Months = 12,
                MarketChangePercent = 0,
            },
            data
        );
        (Bill, period) = (bill, new(bill.ContractStart, new(bill.From, bill.To)));
        var contract = household.Contracts().First(contract => contract.Tariff.Id == bill.TariffId);
        (Tariff, Sheet) = (contract.Tariff, contract.Sheet);
        Request = household.Request with { AnnualKwh = bill.DeclaredKwh ?? YearlyKwh() };
    }

    public EnergyBill Bill { get; }

    public Tariff Tariff { get; }

    public Sheet Sheet { get; }

    /// <summary>The assumptions as they were given.</summary>
    public ComparisonRequest Request { get; }

    public (Bill? Bill, Obstacle? Obstacle) TryBill(ComparisonRequest assumed)
    {
        var other = new Household(assumed, household.Data, household.Prices);
        var (billed, obstacle) = new Contract(other, Tariff).TryBill(
            other.SupplyFor(period, ConsumptionSplit.OfTotal(Bill.Kwh, period, other.Weights)),
            explains: false
        );
        return (billed?.Bill, obstacle);
    }

    /// <summary>The energy amount in the bill's terms. Only for a span that <see cref="TryBill"/> could bill.</summary>
    public decimal AmountIf(ComparisonRequest assumed) => Bill.AsBilled(TryBill(assumed).Bill!.Total.EnergyNet);

    // The customer got the tariff, so what they declared lay within its limits.
    private decimal YearlyKwh()
    {
        var years =
            household.Weights.Sum(Bill.From, Bill.To)
            / household.Weights.Sum(Bill.From, Bill.From.PlusYears(1).PlusDays(-1));
        var kwh = Rounding.ToPlaces(Bill.Kwh / (decimal)years, 0);
        return Math.Clamp(
            Math.Min(Math.Max(kwh, Sheet.Eligibility.MinKwh ?? kwh), Sheet.Eligibility.MaxKwh ?? decimal.MaxValue),
            1,
            RequestRules.MaxKwh
        );
    }
}
