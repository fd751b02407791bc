using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Tests.Tariffs;

public class StrategyTests
{
    private static readonly IndexedGuarantee GoldgasPricing = (IndexedGuarantee)
        Frozen.FindTariff(Goldgas)!.Sheets[0].Pricing;

    [Theory]
    [InlineData(40.0004, 5.3500)]
    [InlineData(40.0005, 5.3501)]
    public void A_futures_price_rounds_half_away_from_zero(decimal index, decimal price) =>
        (Gas("2025-01-01") with { IndexValues = [Value(IndexSeries.Cegh4Day, "2025-01", index)] })
            .OfferOf(Avia)
            .Months[0]
            .WorkPrice.Should()
            .Be(price);

    [Fact]
    public void Electricity_pays_the_month_before_in_its_first_month_and_lets_a_negative_price_stand()
    {
        IndexValue[] spot =
        [
            Value(IndexSeries.EpexAtBase, "2025-02", 100),
            Value(IndexSeries.EpexAtBase, "2025-03", 999),
            Value(IndexSeries.EpexAtBase, "2025-04", -50),
        ];

        (Electricity("2025-03-10") with { Months = 1, IndexValues = spot })
            .OfferOf(Naturstrom)
            .Months.Select(month => month.WorkPrice)
            .Should()
            .Equal(13.05m, -3m);
    }

    [Fact]
    public void The_chain_has_no_price_before_its_anchor() =>
        Gas("2019-04-30").ObstaclesOf(Linz).Should().Equal(new NoPriceBefore(Month("2019-05")));

    [Fact]
    public void A_published_price_beats_the_formula_and_restarts_the_chain()
    {
        var data = Frozen with
        {
            PublishedPrices = [new(Linz, Month("2025-02"), 5)],
            Market = new([
                Value(IndexSeries.Egix, "2025-01", 40),
                Value(IndexSeries.Egix, "2025-02", 50),
                Value(IndexSeries.Egix, "2025-03", 25),
            ]),
        };

        var months = (Gas("2025-03-01") with { Months = 2 }).OfferOf(Linz, data).Months;

        months
            .Select(month => (month.WorkPrice, month.Basis))
            .Should()
            .Equal((6.25m, Basis.Published), (3.125m, Basis.Published));
    }

    [Fact]
    public void A_changed_copy_of_a_snapshot_shares_no_prices_with_it()
    {
        var before = Gas("2025-01-01").Compare().Find(Avia)!;
        var copy = Frozen with { Market = Frozen.Market.With([Value(IndexSeries.Cegh4Day, "2025-01", 10)]) };

        Gas("2025-01-01")
            .Compare(copy)
            .Find(Avia)!
            .Months[0]
            .WorkPrice.Should()
            .Be(2.35m)
            .And.NotBe(before.Months[0].WorkPrice);
    }

    [Theory]
    [InlineData("2024-12", false)]
    [InlineData("2025-01", true)]
    public void A_published_price_is_unknown_before_its_month(string asOf, bool used)
    {
        var data = Frozen with { PublishedPrices = [new(Avia, Month("2025-01"), 1.2345m)] };

        ((Gas("2025-01-01") with { AsOf = Month(asOf) }).OfferOf(Avia, data).Months[0].WorkPrice == 1.2345m)
            .Should()
            .Be(used);
    }

    [Theory]
    [InlineData("2021-12-01", true)]
    [InlineData("2022-01-01", false)]
    [InlineData("2022-12-01", false)]
    [InlineData("2023-01-01", true)]
    public void A_cap_stands_for_twelve_months(string start, bool unknown)
    {
        var offer = (
            Gas(start) with
            {
                Months = 1,
                IndexValues = [Value(IndexSeries.GrazKlassik, "2022-01", 2)],
            }
        ).OfferOf(Graz);

        (offer.CapUnknown, offer.Months[0].WorkPrice > 2).Should().Be((unknown, unknown));
    }

    [Theory]
    [InlineData(180.00, 6.2100)]
    [InlineData(180.01, 6.9000)]
    [InlineData(219.99, 6.9000)]
    [InlineData(220.00, 7.5900)]
    public void The_work_price_changes_from_ten_percent_on(decimal compared, decimal price) =>
        GoldgasPricing
            .WorkPriceClause.Review(6.9m, 200, Value(IndexSeries.Oegpi, "2025-02", compared), 1)
            .NewPrice.Should()
            .Be(price);

    [Theory]
    [InlineData(129.9, 72)]
    [InlineData(130, 78)]
    public void The_base_fee_changes_from_ten_points_on(decimal compared, decimal fee) =>
        GoldgasPricing
            .BaseFeeClause.Review(72, 120, Value(IndexSeries.Vpi2020, "2025-01", compared), 1)
            .NewPrice.Should()
            .Be(fee);

    [Theory]
    [InlineData(300, 7.5, 250)]
    [InlineData(100, 3, 100)]
    public void Only_a_rise_can_be_passed_on_in_part(decimal compared, decimal price, decimal newBase)
    {
        var review = GoldgasPricing.WorkPriceClause.Review(6, 200, Value(IndexSeries.Oegpi, "2025-02", compared), 0.5m);

        (review.NewPrice, review.NewBase).Should().Be((price, newBase));
    }

    [Theory]
    [InlineData("2024-03-31", true)]
    [InlineData("2024-04-01", true)]
    [InlineData("2024-04-02", false)]
    public void Prices_may_change_on_the_anniversary_itself(string start, bool mayChange) =>
        GoldgasPricing.MayChangeOn(Day("2025-04-01"), Day(start), Day(start)).Should().Be(mayChange);

    [Theory]
    [InlineData("2024-10-01")]
    [InlineData("2024-12-31")]
    public void The_sheet_fixes_the_bases_for_its_own_quarter(string signedOn)
    {
        var months = (Gas("2025-01-01") with { Months = 24, SignedOn = Day(signedOn) })
            .DetailOf(Goldgas)
            .Statement.Months;

        var review = months.Select(month => month.Step).OfType<ReviewStep>().First();
        (review.WorkPrice.Base, review.BaseFee.Base).Should().Be((161.63m, 124m));
    }

    [Fact]
    public void A_missing_base_matters_only_once_a_change_date_is_reached()
    {
        Gas("2020-06-01").ObstaclesOf(Goldgas).Should().BeEmpty();
        (Gas("2020-06-01") with { Months = 17 })
            .ObstaclesOf(Goldgas)
            .Should()
            .Equal(new IndexValueMissing(IndexSeries.Vpi2020, Month("2020-03")));
    }

    [Fact]
    public void A_fixed_price_is_a_forecast_after_its_guarantee()
    {
        var data = FrozenWith(Avia, tariff => tariff with { Sheets =
                [
                    tariff.Sheets[0] with
                    {
                        Pricing = new FixedPrice { WorkPrice = 5, GuaranteeMonths = 1 },
                    },
                ] });

        (Gas("2025-01-01") with { Months = 2 })
            .OfferOf(Avia, data)
            .Months.Select(month => month.Basis)
            .Should()
            .Equal(Basis.Published, Basis.Forecast);
    }
}
