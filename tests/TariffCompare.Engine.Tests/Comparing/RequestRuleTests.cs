using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Tests.Comparing;

public class RequestRuleTests
{
    private static readonly ComparisonRequest Valid = Gas("2025-01-01");

    [Fact]
    public void Each_bad_field_is_named()
    {
        var request = Valid with
        {
            Postcode = "402",
            AnnualKwh = 0.9m,
            Months = 61,
            NetworkArea = "Linz",
            Profile = LoadProfile.H0,
            BonusPackage = "none",
            SignedOn = Day("2025-01-02"),
            IncreasePassThrough = 1.01m,
            MarketChangePercent = -90.1m,
            IndexValues = [Value(IndexSeries.Egix, "2025-01", 0)],
        };

        request
            .Invoking(bad => bad.Compare())
            .Should()
            .Throw<InvalidRequestException>()
            .Which.Problems.Select(problem => problem.Field)
            .Should()
            .Equal(
                "postcode",
                "annualKwh",
                "months",
                "networkArea",
                "profile",
                "bonusPackage",
                "signedOn",
                "increasePassThrough",
                "marketChangePercent",
                "indexValues.egix.2025-01"
            );
    }

    [Theory]
    [InlineData("2018-12-31", false)]
    [InlineData("2019-01-01", true)]
    [InlineData("2040-12-31", true)]
    [InlineData("2041-01-01", false)]
    public void Starts_lie_from_2019_to_2040(string start, bool accepted) =>
        (RequestRules.Check(Gas(start), Frozen).Count == 0).Should().Be(accepted);

    [Fact]
    public void The_largest_request_can_be_priced() =>
        (Gas("2040-12-31", 10_000_000) with { Months = 60, MarketChangePercent = 1_000 })
            .OfferOf(Graz)
            .Months.Should()
            .HaveCount(61);

    [Theory]
    [InlineData("2019-01-01", -90)]
    [InlineData("2019-01-01", 1_000)]
    [InlineData("2040-12-31", -90)]
    [InlineData("2040-12-31", 1_000)]
    public void At_the_limits_every_tariff_is_explained_or_left_out_with_a_reason(string start, decimal marketChange)
    {
        var requests =
            from commodity in Enum.GetValues<Commodity>()
            from kwh in new[] { 1m, 100_000m, 10_000_000m }
            from asOf in new YearMonth?[] { null, Month("1990-01"), Month("2018-01") }
            select Gas(start, kwh) with
            {
                Commodity = commodity,
                Months = 60,
                AsOf = asOf,
                MarketChangePercent = marketChange,
                OwnContract = new(1_000, 100_000),
            };

        foreach (var request in requests)
        {
            var comparison = request.Compare();

            comparison
                .Offers.Should()
                .NotBeEmpty()
                .And.AllSatisfy(offer => request.DetailOf(offer.Tariff.Id).Statement.Total.Should().Be(offer.Amounts));
            (comparison.Offers.Count + comparison.Excluded.Count(exclusion => exclusion.Obstacles.Count > 0))
                .Should()
                .Be(Frozen.Tariffs.Count(tariff => tariff.Commodity == request.Commodity) + 1);
        }
    }

    [Fact]
    public void A_number_that_is_no_commodity_is_named() =>
        RequestRules
            .Check(Valid with { Commodity = (Commodity)7 }, Frozen)
            .Select(problem => problem.Field)
            .Should()
            .Equal("commodity");

    [Fact]
    public void A_postcode_outside_every_range_is_unknown() =>
        RequestRules.Check(Valid with { Postcode = "0000" }, Frozen).Should().Equal(new UnknownPostcode("postcode"));

    [Fact]
    public void A_field_that_concerns_no_tariff_is_ignored() =>
        (Electricity("2025-01-01") with { BonusPackage = "wash-and-fuel" })
            .OfferOf(Classic)
            .Amounts.Should()
            .Be(Electricity("2025-01-01").OfferOf(Classic).Amounts);
}
