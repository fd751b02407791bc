using TariffCompare.Engine.Billing;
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
        sheetDiscount = Sheet.Discount?.RateFor(household.Customer, household.Supply.Period.Years[0].Whole.Length) ?? DiscountRate.None;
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
        var context = ContextFor(supply, household.Prices.Market, explains);
        try
        {
            return Sheet.Pricing.ObstacleFor(context) is { } obstacle ? (null, obstacle) : (BestBill(supply, Sheet.Pricing.Price(context)), null);
        }
        catch (MissingValueException missing)
        {
            return (null, new IndexValueMissing(missing.Series, missing.Month));
        }
    }

    /// <summary>The bill in another future. Only for a contract that <see cref="TryBill(bool)"/> could bill.</summary>
    public Bill BillIn(MarketScenario market) => BestBill(household.Supply, Sheet.Pricing.Price(ContextFor(household.Supply, market, false))).Bill;

    public Bill BillWith(BonusPackage? package, EnergyCost energy) => new(
        energy,
        household.Request.OneOffDiscounts ? sheetDiscount.WithFreeDays(package?.FreeDays ?? 0) : DiscountRate.None,
        package?.PerksPerYear(household.Customer) ?? 0);

    private PackageBill BestBill(Supply supply, MonthPrice[] prices)
    {
        var energy = new EnergyCost(supply, prices);
        PackageBill? best = null;
        for (var i = 0; i < Sheet.BonusPackages.Count; i++)
        {
            var package = Sheet.BonusPackages[i];
            var bill = BillWith(package, energy);
            if (package.Id == household.Request.BonusPackage)
            {
                return new(package, bill);
            }

            if (best is null || bill.CostAfterPerks < best.Bill.CostAfterPerks)
            {
                best = new(package, bill);
            }
        }

        return best ?? new(null, BillWith(null, energy));
    }

    private PricingContext ContextFor(Supply supply, MarketScenario market, bool explains) => new()
    {
        ContractStart = household.Request.Start,
        SignedOn = household.Request.SignedOn ?? household.Request.Start,
        FirstMonth = supply.Period.FirstMonth,
        MonthCount = supply.Period.MonthCount,
        Market = market,
        BaseFeePerYear = Sheet.BaseFee.PerYear(household.Customer.DirectDebit, household.Customer.EInvoice),
        IncreasePassThrough = household.Request.IncreasePassThrough,
        PublishedPrices = household.Prices.PublishedPricesOf(Tariff),
        KnownPrices = explains ? null
            : market == household.Prices.Market ? household.Prices.PricesOf(Tariff, Sheet)
            : settledPrices ??= new(keepsForecasts: false),
        Explains = explains,
    };
}

internal sealed record PackageBill(BonusPackage? Package, Bill Bill);
