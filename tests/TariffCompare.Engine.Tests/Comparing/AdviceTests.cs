using TariffCompare.Engine.Exploring;

namespace TariffCompare.Engine.Tests.Comparing;

public class AdviceTests
{
    private const string Cheapest = "gas-disk-energy-gas";

    private static readonly ComparisonRequest Home = Gas("2027-01-01");

    [Theory]
    [InlineData(85, AdviceAction.Switch, 30)]
    [InlineData(84.99, AdviceAction.Stay, 29.98)]
    [InlineData(50, AdviceAction.Stay, -12)]
    public void Switching_must_save_thirty_euros(decimal ownFee, AdviceAction action, decimal saving)
    {
        var advice = (Home with { OwnContract = new OwnContract(10, ownFee) })
            .Compare(Listed.Only(Listed.Row()))
            .Advice;

        advice.Action.Should().Be(action);
        advice.SavingGross.Should().Be(saving);
    }

    [Fact]
    public void The_guaranteed_offer_has_a_known_guarantee_of_a_year()
    {
        var data = Listed.Only(
            Listed.Row("unknown") with
            {
                WorkPrice = 7,
                GuaranteeMonths = null,
            },
            Listed.Row("short") with
            {
                WorkPrice = 8,
                GuaranteeMonths = 11,
            },
            Listed.Row("year")
        );

        var advice = Home.Compare(data).Advice;

        advice.Best!.Tariff.Id.Should().Be("unknown");
        advice.Guaranteed!.Tariff.Id.Should().Be("year");
    }

    [Fact]
    public void Top_puts_current_offers_first_and_adds_the_own_contract()
    {
        var comparison = (Home with { Top = 2, OwnContract = new OwnContract(1, 0) }).Compare(WholeMarket);

        comparison.Offers.Take(2).Select(offer => offer.Standing).Should().Equal(Standing.Own, Standing.LastSeen);
        comparison
            .TopOffers.Select(offer => offer.Tariff.Id)
            .Should()
            .Equal(Cheapest, "gas-maxenergy-max-heimat-gas", Tariff.OwnContractId);
        comparison.Advice.CurrentOffers.Should().Be(46);
    }

    [Theory]
    [InlineData(Avia)]
    [InlineData(Goldgas)]
    [InlineData(Linz)]
    [InlineData("gas-go-green-energy-gas-flex-online")]
    public void An_own_tariff_is_priced_by_its_rule_without_one_off_discounts(string tariff)
    {
        var data = WholeMarket with { PublishedPrices = [new PublishedPrice(Linz, Month("2027-02"), 5)] };

        var own = (Home with { OwnTariff = tariff }).Compare(data).Find(Tariff.OwnContractId)!;

        own.Standing.Should().Be(Standing.Own);
        own.Amounts.Should().Be((Home with { OneOffDiscounts = false }).OfferOf(tariff, data).Amounts);
    }

    [Fact]
    public void An_own_tariff_need_not_be_on_sale_to_this_household()
    {
        var own = (Home with { OwnTariff = "gas-wien-energie-optima-entspannt-plus-gebunden" }).Compare(WholeMarket);

        own.Find(Tariff.OwnContractId)!.Amounts.EnergyNet.Should().Be(845.79m + 81.97m);
    }

    [Fact]
    public void An_unknown_or_doubly_given_tariff_is_a_bad_request()
    {
        var unknown = Home with { Tariffs = [Cheapest, "nonesuch"], OwnTariff = Classic };
        var twice = Home with { OwnTariff = Cheapest, OwnContract = new OwnContract(9, 60) };

        RequestRules
            .Check(unknown, WholeMarket)
            .Should()
            .BeEquivalentTo([
                new UnknownTariff("ownContract.tariff", Classic),
                new UnknownTariff("tariffs", "nonesuch"),
            ]);
        RequestRules.Check(twice, WholeMarket).Single().Should().BeOfType<NotTogether>();
    }

    [Fact]
    public void Settling_prices_can_name_another_winner_but_leave_the_range()
    {
        var stay = Home.Compare(WholeMarket);
        var settle = (Home with { Scenario = Scenario.Settle }).Compare(WholeMarket);

        SettledMarket.OtherWinner(stay)!.Tariff.Id.Should().Be("gas-go-green-energy-gas-flex-online");
        SettledMarket.OtherWinner(settle).Should().BeNull();
        Outlook.Of(settle).Find(Avia)!.TotalGross.Should().Be(Outlook.Of(stay).Find(Avia)!.TotalGross);
    }

    [Fact]
    public void Chances_among_current_offers_leave_out_the_stale_ones()
    {
        var outlook = Outlook.Of(Home.Compare(WholeMarket));

        outlook.Find(Goldgas)!.ChanceCheapest.Should().BeGreaterThan(0.5m);
        outlook.Find(Goldgas)!.ChanceAmongCurrent.Should().BeNull();
        outlook.Offers.Sum(offer => offer.ChanceAmongCurrent ?? 0).Should().BeApproximately(1, 1e-20m);
    }
}
