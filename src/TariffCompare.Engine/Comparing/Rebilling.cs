using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Comparing;

/// <summary>A contract billed under one changed assumption, whether or not the household could still sign it.</summary>
internal static class Rebilling
{
    /// <summary>The bill for other days or kWh, or else what keeps the sheet from pricing them.</summary>
    public static (PackageBill? Bill, Obstacle? Obstacle) BillFor(this Contract contract, Supply supply)
    {
        var priced = Pricer.Price(contract.PricingInputFor(supply.Period));
        return priced.Prices is { } prices ? (contract.BestBill(supply, prices), null) : (null, priced.Obstacle);
    }

    /// <summary>The household's bill with the steps that led to each price; null if it cannot be priced.</summary>
    public static PackageBill? ExplainedBill(this Contract contract)
    {
        var supply = contract.Supply;
        var priced = Pricer.Price(contract.PricingInputFor(supply.Period) with { Explains = true });
        return priced.Prices is { } prices ? contract.BestBill(supply, prices) : null;
    }

    /// <summary>An offer's bill in another future of the same known values.</summary>
    public static Bill BillIn(this Offer offer, MarketScenario future)
    {
        if (!offer.FollowsTheMarket)
        {
            return offer.Bill;
        }

        var supply = offer.Bill.Supply;
        var priced = Pricer.Price(offer.Contract.PricingInputFor(supply.Period) with { Market = future });

        // A future only changes forecast values, so whatever priced the offer prices this too.
        return offer.Contract.BestBill(supply, priced.Prices!).Bill;
    }
}
