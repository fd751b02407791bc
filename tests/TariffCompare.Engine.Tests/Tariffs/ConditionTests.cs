using TariffCompare.Engine.Billing;

namespace TariffCompare.Engine.Tests.Tariffs;

public class ConditionTests
{
    [Theory]
    [InlineData(9_999.9, false)]
    [InlineData(10_000, true)]
    [InlineData(400_000, true)]
    [InlineData(400_000.1, false)]
    public void Limits_include_their_ends(decimal kwh, bool offered) =>
        (Gas("2025-01-01", kwh).Compare().Find(Goldgas) is not null).Should().Be(offered);

    [Fact]
    public void Every_obstacle_is_named()
    {
        var obstacles = (
            Gas("2025-01-01", 250_000) with
            {
                Postcode = "6020",
                DirectDebit = false,
                EInvoice = false,
            }
        ).ObstaclesOf(Linz);

        obstacles
            .Select(obstacle => obstacle.GetType())
            .Should()
            .Equal(typeof(OutsideSupplyArea), typeof(AboveMaximum), typeof(DirectDebitNeeded), typeof(EInvoiceNeeded));
    }

    [Theory]
    [InlineData(20_999.5, 41.70)]
    [InlineData(21_000, 41.85)]
    [InlineData(29_999, 41.85)]
    [InlineData(30_000, 25)]
    public void The_declared_consumption_picks_the_tier(decimal kwh, decimal percent) =>
        Gas("2025-01-01", kwh)
            .DetailOf(Goldgas)
            .Statement.Years[0]
            .Lines.Single(line => line.Kind == LineKind.Discount)
            .Percent.Should()
            .Be(percent);

    [Fact]
    public void A_discount_ends_with_the_first_contract_year() =>
        (Gas("2024-02-15") with { Months = 14 })
            .DetailOf(Graz)
            .Statement.Years.Select(year => year.Lines.Any(line => line.Kind == LineKind.Discount))
            .Should()
            .Equal(true, false);

    [Theory]
    [InlineData(15_000, 145)]
    [InlineData(15_001, 175)]
    public void Perks_count_up_to_their_limits(decimal kwh, decimal perks)
    {
        var offer = (Gas("2025-01-01", kwh) with { FuelLitresPerYear = 9_000, CarWashEurPerYear = 500 }).OfferOf(Avia);

        (offer.BonusPackage!.Id, offer.PerksGross).Should().Be(("wash-and-fuel", perks));
    }

    [Fact]
    public void The_package_proposed_is_the_one_worth_most()
    {
        var detail = (Gas("2025-01-01") with { FuelLitresPerYear = 1_000 }).DetailOf(Avia);

        detail.Packages.Select(worth => worth.Perks).Should().Equal(0, 30, 30);
        detail.Offer.BonusPackage.Should().Be(detail.Packages.MaxBy(worth => worth.Total)!.Package);
    }

    [Theory]
    [InlineData("2024-09-30", false)]
    [InlineData("2024-10-01", true)]
    [InlineData("2027-04-04", true)]
    [InlineData("2027-04-05", false)]
    public void An_offer_is_confirmed_from_its_sheet_until_a_year_after_it_was_last_seen(
        string start,
        bool confirmed
    ) => Gas(start).OfferOf(Avia).Confirmed.Should().Be(confirmed);

    [Theory]
    [InlineData("2019-01-01", 42)]
    [InlineData("2025-05-31", 42)]
    [InlineData("2025-06-01", 99)]
    public void A_period_takes_the_sheet_valid_at_its_start_else_the_earliest(string start, decimal fee)
    {
        var data = FrozenWith(Avia, tariff => tariff with { Sheets =
                [
                    tariff.Sheets[0],
                    tariff.Sheets[0] with
                    {
                        ValidFrom = Day("2025-06-01"),
                        BaseFee = new() { Amount = 99, Per = FeeInterval.Year },
                    },
                ] });

        Gas(start).DetailOf(Avia, data).Statement.Months.Should().OnlyContain(month => month.BaseFeePerYear == fee);
    }

    [Fact]
    public void A_retired_tariff_still_prices_earlier_starts()
    {
        var data = FrozenWith(Avia, tariff => tariff with { RetiredOn = Day("2025-06-01") });

        Gas("2025-05-31").ObstaclesOf(Avia, data).Should().BeEmpty();
        Gas("2025-06-01").ObstaclesOf(Avia, data).Should().Equal(new Retired(Day("2025-06-01")));
    }
}
