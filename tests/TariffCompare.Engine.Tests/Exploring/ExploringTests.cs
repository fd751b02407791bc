using TariffCompare.Engine.Exploring;

namespace TariffCompare.Engine.Tests.Exploring;

public class ExploringTests
{
    private static readonly ComparisonRequest Home = Gas("2027-01-01");

    [Theory]
    [InlineData(Goldgas)]
    [InlineData(Tariff.OwnContractId)]
    public void The_ranking_turns_at_the_break_even(string steady)
    {
        var request = Home with { OwnContract = new(12, 60), MarketChangePercent = 40 };
        var comparison = request.Compare();

        var even = MarketSweep
            .Of(comparison)
            .BreakEvens(comparison.Find(Avia)!, comparison.Find(steady)!)
            .Should()
            .ContainSingle()
            .Subject;

        (even.CheaperBelow.Tariff.Id, even.CheaperAbove.Tariff.Id).Should().Be((Avia, steady));
        GapAt(even.ChangePercent - 0.1m).Should().BeNegative();
        GapAt(even.ChangePercent + 0.1m).Should().BePositive();

        decimal GapAt(decimal change) =>
            (request with { MarketChangePercent = change }).OfferOf(Avia).CostAbove(comparison.Find(steady)!);
    }

    [Fact]
    public void Tariffs_that_differ_only_in_their_markup_never_break_even()
    {
        var comparison = Electricity("2027-01-01").Compare();

        MarketSweep.Of(comparison).BreakEvens(comparison.Offers[0], comparison.Offers[1]).Should().BeEmpty();
    }

    [Theory]
    [InlineData("2026-01-01", false)]
    [InlineData("2026-01-02", true)]
    public void The_market_only_moves_after_its_newest_value(string start, bool isOpen) =>
        MarketSweep.Of(Gas(start).Compare()).IsOpen.Should().Be(isOpen);

    [Fact]
    public void Three_years_add_up_and_name_what_happens_to_goldgas()
    {
        var years = ThreeYears
            .Of(Home with { Start = Day("2027-01-15") }, Frozen)
            .Offers.Single(each => each.Offer.Tariff.Id == Goldgas);

        years.Years[0].TotalGross.Should().Be(Gas("2027-01-15").OfferOf(Goldgas).Amounts.TotalGross);
        new[] { years.Years[2].SoFar, years.Months[^1].SoFar }
            .Should()
            .AllBeEquivalentTo(years.Offer.Amounts.TotalGross);
        years
            .Events.Select(happening => (happening.GetType(), happening.Day))
            .Should()
            .Equal(
                (typeof(DiscountEnds), Day("2028-01-15")),
                (typeof(GuaranteeEnds), Day("2028-01-15")),
                (typeof(PricesReviewed), Day("2028-04-01")),
                (typeof(PricesReviewed), Day("2028-10-01")),
                (typeof(PricesReviewed), Day("2029-04-01")),
                (typeof(PricesReviewed), Day("2029-10-01"))
            );
        ((DiscountEnds)years.Events[0]).WorthGross.Should().BeApproximately((1_035 + 72) * 0.417m * 1.2m, 0.02m);
    }

    [Fact]
    public void Hindsight_prices_every_known_year_and_marks_those_before_a_sheet()
    {
        var hindsight = Hindsight.Of(
            Home with
            {
                MarketChangePercent = 50,
                OwnContract = new(1, 0),
                SignedOn = Day("2026-12-21"),
            },
            Frozen
        );
        var avia = hindsight.Tariffs.Single(history => history.Tariff.Id == Avia).Years;

        (hindsight.Starts, hindsight.Tariffs.Sum(history => history.Wins), hindsight.Tariffs.Count)
            .Should()
            .Be((85, 85, 4));
        avia.Should()
            .OnlyContain(year =>
                year.Cost
                == Gas($"{year.Start.Year}-{year.Start.Month:00}-01", 15_000).OfferOf(Avia, null).CostAfterPerks
            );
        avia.First(year => !year.IsHypothetical).Start.Should().Be(Month("2024-10"));
        hindsight.Tariffs.Single(history => history.Tariff.Id == Linz).Years[0].Start.Should().Be(Month("2019-05"));
    }

    [Fact]
    public void Hindsight_ends_at_asOf() =>
        Hindsight.Of(Home with { AsOf = Month("2020-01") }, Frozen).Starts.Should().Be(2);

    [Theory]
    [InlineData(15_000, false)]
    [InlineData(28_000, true)]
    [InlineData(30_000, true)]
    [InlineData(40_000, false)]
    public void The_discount_that_falls_at_30000_kWh_is_a_cliff(decimal kwh, bool warns)
    {
        var cliff = ConsumptionSweep
            .Of(Gas("2027-01-01", kwh).Compare())
            .Cliffs.Single(cliff => cliff.FromKwh == 30_000);

        (cliff.Offer.Tariff.Id, cliff.Kind, cliff.DeservesWarning).Should().Be((Goldgas, CliffKind.Dearer, warns));
        cliff.Jump.Should().BeApproximately((2_070 + 72) * (0.4185m - 0.25m) * 1.2m, 0.2m);
    }

    [Theory]
    [InlineData(9_500, Goldgas, 10_000, CliffKind.Begins)]
    [InlineData(190_000, Linz, 200_001, CliffKind.Ends)]
    internal void A_limit_is_a_cliff(decimal kwh, string tariff, decimal from, CliffKind kind) =>
        ConsumptionSweep
            .Of(Gas("2027-01-01", kwh).Compare())
            .Cliffs.Where(cliff => cliff.DeservesWarning)
            .Select(cliff => (cliff.Offer.Tariff.Id, cliff.FromKwh, cliff.Kind))
            .Should()
            .Equal((tariff, from, kind));

    [Theory]
    [InlineData(1)]
    [InlineData(10_000_000)]
    public void The_sweep_stays_within_the_limits_of_a_request(decimal kwh) =>
        ConsumptionSweep
            .Of(
                (
                    Gas("2027-01-01", kwh) with
                    {
                        MonthlyKwh = new Dictionary<YearMonth, decimal> { [Month("2027-01")] = 10_000_000 },
                    }
                ).Compare()
            )
            .Points.Select(point => point.Request.AnnualKwh)
            .Should()
            .BeInAscendingOrder()
            .And.Contain(kwh);
}
