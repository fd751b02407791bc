using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Comparing;

/// <summary>One household under one tariff's sheet, ready to be billed in any market.</summary>
internal sealed class Contract
{
    private readonly Household household;
    private readonly DiscountRate sheetDiscount;
    private FloaterPrices? settledPrices;

    public Contract(Household household, Tariff tariff)
    {
        var request = household.Request;
        (this.household, Tariff, Sheet) = (household, tariff, tariff.SheetFor(request.Start));
        sheetDiscount = Sheet.Discount?.RateFor(household.Customer, household.Supply.Period.Years[0].Whole.Length)
            ?? DiscountRate.None;
    }

    public Tariff Tariff { get; }

    public Sheet Sheet { get; }

    /// <summary>The bill in the request's own market, or else everything that stands in its way.</summary>
    public (PackageBill? Bill, IReadOnlyList<Obstacle> Obstacles) TryBill(bool explains = false)
    {
        var obstacles = Sheet.Eligibility.ObstaclesFor(household.Customer);
        if (Tariff.RetiredOn is { } retiredOn && household.Request.Start >= retiredOn)
        {
            obstacles.Add(new Retired(retiredOn));
        }

        if (obstacles.Count > 0)
        {
            return (null, obstacles);
        }

        var (bill, obstacle) = TryBill(household.Supply, explains);
        return (bill, obstacle is null ? [] : [obstacle]);
    }

    /// <summary>The bill for any span of the contract, whether or not the customer could still sign it.</summary>
    public (PackageBill? Bill, Obstacle? Obstacle) TryBill(Supply supply, bool explains)
    {
        var priced =
            supply == household.Supply && !explains
                ? household.Cohort.Find(Tariff) ?? household.Cohort.Keep(Tariff, Price(supply.Shape, explains))
                : Price(supply.Shape, explains);
        return (priced.Energy is null ? null : BestBill(supply, priced.Energy), priced.Obstacle);
    }

    /// <summary>The bill in another future. Only for a contract that <see cref="TryBill(bool)"/> could bill.</summary>
    public Bill BillIn(MarketScenario market)
    {
        var shape = household.Supply.Shape;
        return BestBill(
            household.Supply,
            new(shape, Sheet.Pricing.Price(ContextFor(shape.Period, market, false)))
        ).Bill;
    }

    public Bill BillWith(BonusPackage? package, Supply supply, EnergyCost energy) =>
        new(
            supply,
            energy,
            household.Request.OneOffDiscounts ? sheetDiscount.WithFreeDays(package?.FreeDays ?? 0) : DiscountRate.None,
            package?.PerksPerYear(household.Customer) ?? 0
        );

    private PricedShape Price(ConsumptionShape shape, bool explains)
    {
        var context = ContextFor(shape.Period, household.Prices.Market, explains);
        try
        {
            return Sheet.Pricing.ObstacleFor(context) is { } obstacle
                ? new(null, obstacle)
                : new(new(shape, Sheet.Pricing.Price(context)), null);
        }
        catch (MissingValueException missing)
        {
            return new(null, new IndexValueMissing(missing.Series, missing.Month));
        }
    }

    private PackageBill BestBill(Supply supply, EnergyCost energy)
    {
        PackageBill? best = null;
        for (var i = 0; i < Sheet.BonusPackages.Count; i++)
        {
            var package = Sheet.BonusPackages[i];
            if (package.Id == household.Request.BonusPackage)
            {
                return new(package, BillWith(package, supply, energy));
            }

            if (best is null || MayBeat(package, best.Package!, energy))
            {
                var bill = BillWith(package, supply, energy);
                best = best is null || bill.CostAfterPerks < best.Bill.CostAfterPerks ? new(package, bill) : best;
            }
        }

        return best ?? new(null, BillWith(null, supply, energy));
    }

    // Free days only cost money where the work cost is negative.
    private bool MayBeat(BonusPackage package, BonusPackage best, EnergyCost energy) =>
        package.FreeDays > best.FreeDays
        || package.PerksPerYear(household.Customer) > best.PerksPerYear(household.Customer)
        || energy.OfYear(0).Work < 0;

    // Whatever this reads from the request must be part of CohortKey.
    private PricingContext ContextFor(BillingPeriod period, MarketScenario market, bool explains) =>
        new()
        {
            ContractStart = household.Request.Start,
            SignedOn = household.Request.SignedOn ?? household.Request.Start,
            FirstMonth = period.FirstMonth,
            MonthCount = period.MonthCount,
            Market = market,
            BaseFeePerYear = Sheet.BaseFee.PerYear(household.Customer.DirectDebit, household.Customer.EInvoice),
            IncreasePassThrough = household.Request.IncreasePassThrough,
            PublishedPrices = household.Prices.PublishedPricesOf(Tariff),
            KnownPrices =
                explains ? null
                : market == household.Prices.Market ? household.Prices.PricesOf(Tariff, Sheet)
                : settledPrices ??= new(keepsForecasts: false),
            Explains = explains,
        };
}

internal sealed record PackageBill(BonusPackage? Package, Bill Bill);
