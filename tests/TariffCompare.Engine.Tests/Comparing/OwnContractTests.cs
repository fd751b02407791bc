using TariffCompare.Engine.Exploring;

namespace TariffCompare.Engine.Tests.Comparing;

public class OwnContractTests
{
    private static readonly ComparisonRequest Home = Gas("2027-01-01");

    // Vienna's levy is a share of the energy cost, so the total is no plain sum there.
    [Theory]
    [InlineData("4020", 2255, FeeInterval.Year, 2255)]
    [InlineData("1010", 2255, FeeInterval.Year, 2255)]
    [InlineData("4020", 190, FeeInterval.Month, 2280)]
    public void A_payment_gives_the_contract_that_costs_it(string postcode, int paid, FeeInterval per, int yearly)
    {
        var home = Home with { Postcode = postcode };

        var contract = new Payment(paid, per, IsEnergyOnly: false).ContractFor(home, WholeMarket);

        var own = (home with { OwnContract = contract }).Compare(WholeMarket).Find(Tariff.OwnContractId)!;
        own.Amounts.TotalGross.Should().BeApproximately(yearly, 0.02m);
    }

    [Fact]
    public void A_payment_for_energy_alone_is_spread_over_one_year_s_kwh_whatever_the_period() =>
        new Payment(1_800, FeeInterval.Year, IsEnergyOnly: true)
            .ContractFor(Home with { Months = 30 }, WholeMarket)
            .Should()
            .Be(new OwnContract(10, 0));

    [Fact]
    public void A_payment_below_the_charges_leaves_less_than_nothing() =>
        new Payment(200, FeeInterval.Year, IsEnergyOnly: false)
            .ContractFor(Home, WholeMarket)!
            .WorkPriceCtPerKwh.Should()
            .BeNegative();

    [Theory]
    [InlineData(Commodity.Gas, 1.99, 60, "WorkPriceTooLow")]
    [InlineData(Commodity.Gas, 2, 0, null)]
    [InlineData(Commodity.Gas, 30, 300, null)]
    [InlineData(Commodity.Gas, 30.01, 60, "WorkPriceTooHigh")]
    [InlineData(Commodity.Gas, 10, 300.01, "BaseFeeTooHigh")]
    [InlineData(Commodity.Electricity, 3.99, 60, "WorkPriceTooLow")]
    [InlineData(Commodity.Electricity, 4, 60, null)]
    [InlineData(Commodity.Electricity, 60, 60, null)]
    [InlineData(Commodity.Electricity, 60.01, 60, "WorkPriceTooHigh")]
    public void Prices_that_look_like_a_slip_are_doubted(Commodity commodity, decimal work, decimal fee, string? doubt)
    {
        var request = Home with { Commodity = commodity, OwnContract = new OwnContract(work, fee) };

        (OwnPriceDoubts.Of(request)?.ToString()).Should().Be(doubt);
    }

    [Fact]
    public void Settling_prices_can_turn_a_switch_into_a_stay_but_two_stays_name_no_other_winner()
    {
        var onFloater = (Home with { OwnTariff = "gas-go-green-energy-gas-flex-online" }).Compare(WholeMarket);
        var onBargain = (Home with { OwnContract = new OwnContract(3, 0) }).Compare(WholeMarket);

        onFloater.Advice.Action.Should().Be(AdviceAction.Switch);
        SettledMarket.OtherWinner(onFloater)!.IsOwnContract.Should().BeTrue();
        SettledMarket.OtherWinner(onBargain).Should().BeNull();
    }
}
