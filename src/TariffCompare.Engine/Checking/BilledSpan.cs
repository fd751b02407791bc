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
    private readonly Contract contract;

    public BilledSpan(ComparisonRequest request, EnergyBill bill, ReferenceData data)
    {
        var asSigned = request with
        {
            Start = bill.ContractStart,
            SignedOn = bill.SignedOn,
            Months = 12,
            MarketChangePercent = 0,
        };
        household = new Household(asSigned, data);
        period = new BillingPeriod(bill.ContractStart, new DateInterval(bill.From, bill.To));
        Bill = bill;

        contract = Shortlist.Find(household, bill.TariffId)!;
        Request = household.Request with { AnnualKwh = bill.DeclaredKwh ?? YearlyKwh() };
    }

    public EnergyBill Bill { get; }

    public Tariff Tariff => contract.Tariff;

    public Sheet Sheet => contract.Sheet;

    /// <summary>The assumptions as they were given.</summary>
    public ComparisonRequest Request { get; }

    public (Bill? Bill, Obstacle? Obstacle) TryBill(ComparisonRequest assumed)
    {
        var other = new Household(assumed, household.Data, household.Market);
        var supply = other.SupplyFor(period, ConsumptionSplit.OfTotal(Bill.Kwh, period, other.Weights));
        var (billed, obstacle) = contract.For(other).BillFor(supply);
        return (billed?.Bill, obstacle);
    }

    /// <summary>The energy amount in the bill's terms. Only for a span that <see cref="TryBill"/> could bill.</summary>
    public decimal AmountIf(ComparisonRequest assumed) => Bill.AsBilled(TryBill(assumed).Bill!.Total.EnergyNet);

    // The customer got the tariff, so what they declared lay within its limits.
    private decimal YearlyKwh()
    {
        var weightOfBill = household.Weights.Sum(Bill.From, Bill.To);
        var weightOfYear = household.Weights.Sum(Bill.From, Bill.From.PlusYears(1).PlusDays(-1));
        var kwh = Rounding.ToPlaces(Bill.Kwh / (decimal)(weightOfBill / weightOfYear), 0);
        kwh = Math.Max(kwh, Sheet.Eligibility.MinKwh ?? kwh);
        kwh = Math.Min(kwh, Sheet.Eligibility.MaxKwh ?? kwh);
        return Math.Clamp(kwh, 1, RequestRules.MaxKwh);
    }
}
