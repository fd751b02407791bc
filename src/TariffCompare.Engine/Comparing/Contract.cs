using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Comparing;

/// <summary>One household under one tariff's sheet: whether it can sign, what is to be priced, and the bill.</summary>
internal sealed class Contract(Household household, Tariff tariff, Standing standing)
{
    public Household Household => household;

    public Tariff Tariff => tariff;

    public Standing Standing => standing;

    public Sheet Sheet { get; } = tariff.SheetFor(household.Request.Start);

    public Supply Supply => IsPricedByTheHour ? household.MeteredSupply : household.Supply;

    private bool IsPricedByTheHour => Sheet.Pricing is HourlySpot;

    /// <summary>The same contract for the household under other assumptions.</summary>
    public Contract For(Household other) => new(other, tariff, standing);

    /// <summary>Everything that keeps the household from signing.</summary>
    public List<Obstacle> Obstacles()
    {
        if (household.IsInKleinwalsertal)
        {
            return [new InKleinwalsertal()];
        }

        var obstacles = Sheet.Eligibility.ObstaclesFor(household.Customer);
        if (tariff.IsRetiredFor(household.Request.Start))
        {
            obstacles.Add(new Retired(tariff.RetiredOn!.Value));
        }

        return obstacles;
    }

    public PricingInput PricingInputFor(BillingPeriod period)
    {
        var request = household.Request;
        var publishedUnder = standing == Standing.Own ? request.OwnTariff ?? tariff.Id : tariff.Id;
        return new PricingInput
        {
            Strategy = Sheet.Pricing,
            ContractStart = request.Start,
            SignedOn = request.SignedOn ?? request.Start,
            FirstMonth = period.FirstMonth,
            MonthCount = period.MonthCount,
            Market = household.Market.Assumed,
            BaseFeePerYear = Sheet.BaseFee.PerYear(request.DirectDebit, request.EInvoice),
            IncreasePassThrough = request.IncreasePassThrough,
            PublishedPrices = household.Market.Published.Of(publishedUnder),
            SpotFactors = IsPricedByTheHour ? household.SpotFactorsOver(period) : null,
        };
    }

    /// <summary>With the package that the customer picked, else with the best; on a tie, the first listed.</summary>
    public PackageBill BestBill(Supply supply, PriceList prices)
    {
        if (Sheet.BonusPackages.Count == 0)
        {
            return BillWith(null, supply, prices);
        }

        var picked = Sheet.BonusPackages.FirstOrDefault(package => package.Id == household.Request.BonusPackage);
        if (picked is not null)
        {
            return BillWith(picked, supply, prices);
        }

        var bills = Sheet.BonusPackages.Select(package => BillWith(package, supply, prices));
        return bills.MinBy(billed => billed.Bill.CostAfterPerks);
    }

    public PackageBill BillWith(BonusPackage? package, Supply supply, PriceList prices)
    {
        var perksPerYear = package?.PerksPerYear(household.Customer) ?? 0;
        var bonus = household.Request is { NewCustomer: true, OneOffDiscounts: true } ? Sheet.Bonus : null;
        return new PackageBill(package, new Bill(supply, prices, DiscountWith(package), bonus, perksPerYear));
    }

    private DiscountRate DiscountWith(BonusPackage? package)
    {
        if (!household.Request.OneOffDiscounts)
        {
            return DiscountRate.None;
        }

        var firstYear = household.Supply.Period.Years[0].Whole;
        var ofSheet = Sheet.Discount?.RateFor(household.Customer, firstYear.Length) ?? DiscountRate.None;
        return ofSheet.WithFreeDays(package?.FreeDays ?? 0);
    }
}

internal readonly record struct PackageBill(BonusPackage? Package, Bill Bill);
