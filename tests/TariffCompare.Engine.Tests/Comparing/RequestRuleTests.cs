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

        request.Invoking(bad => bad.Compare()).Should().Throw<InvalidRequestException>().Which.Problems.Select(problem => problem.Field).Should().Equal(
            "postcode", "annualKwh", "months", "networkArea", "profile", "bonusPackage", "signedOn", "increasePassThrough", "marketChangePercent", "indexValues.egix.2025-01");
    }

    [Theory]
    [InlineData("2018-12-31", false)]
    [InlineData("2019-01-01", true)]
    [InlineData("2040-12-31", true)]
    [InlineData("2041-01-01", false)]
    public void Starts_lie_from_2019_to_2040(string start, bool accepted) => (RequestRules.Check(Gas(start), Shipped).Count == 0).Should().Be(accepted);

    [Fact]
    public void The_largest_request_can_be_priced() =>
        (Gas("2040-12-31", 10_000_000) with { Months = 60, MarketChangePercent = 1_000 }).OfferOf(Graz).Months.Should().HaveCount(61);

    [Fact]
    public void A_postcode_outside_every_range_is_unknown() =>
        RequestRules.Check(Valid with { Postcode = "0000" }, Shipped).Should().Equal(new UnknownPostcode("postcode"));

    [Fact]
    public void A_field_that_concerns_no_tariff_is_ignored() =>
        (Electricity("2025-01-01") with { BonusPackage = "wash-and-fuel" }).OfferOf(Classic).Amounts.Should().Be(Electricity("2025-01-01").OfferOf(Classic).Amounts);
}
