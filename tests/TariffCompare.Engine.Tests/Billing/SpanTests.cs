using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Tests.Billing;

public class SpanTests
{
    [Theory]
    [InlineData(Avia)]
    [InlineData(Linz)]
    [InlineData(Goldgas)]
    [InlineData(Graz)]
    public void A_later_year_billed_alone_costs_what_it_does_in_the_whole_contract(string tariff)
    {
        var request = Gas("2021-07-15") with { Months = 36, BonusPackage = "10-days" };
        var thirdYear = request.DetailOf(tariff).Statement.Years[2];
        var household = new Household(request, Frozen);
        var period = new BillingPeriod(request.Start, thirdYear.Days);
        var supply = household.SupplyFor(
            period,
            ConsumptionSplit.OfTotal(request.AnnualKwh, period, household.Weights)
        );

        var (billed, _) = Shortlist.Find(household, tariff)!.BillFor(supply);

        billed!.Value.Bill.Total.Should().Be(thirdYear.Amounts);
    }
}
