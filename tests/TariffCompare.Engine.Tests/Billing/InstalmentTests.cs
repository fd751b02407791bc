namespace TariffCompare.Engine.Tests.Billing;

public class InstalmentTests
{
    private static readonly ComparisonRequest Request = Gas("2025-01-01");

    [Theory]
    [InlineData(3)]
    [InlineData(36)]
    public void It_is_a_twelfth_of_the_first_year_whatever_the_period(int months) =>
        (Request with { Months = months })
            .DetailOf(Avia)
            .Instalment!.Gross.Should()
            .Be(Request.OfferOf(Avia).AveragePerMonth);

    [Fact]
    public void Graz_credits_its_bonus_only_on_the_bill() =>
        Request
            .DetailOf(Graz)
            .Instalment!.Gross.Should()
            .Be((Request with { NewCustomer = false }).OfferOf(Graz).AveragePerMonth);

    // (15,000 × 6.90 ct + 72) less 41.70 %, plus VAT
    [Fact]
    public void Goldgas_bills_energy_alone() => Request.DetailOf(Goldgas).Instalment!.Gross.Should().Be(64.54m);

    [Fact]
    public void Avia_electricity_holds_the_first_months_price()
    {
        var request = Electricity("2025-01-01");

        request
            .DetailOf(Classic)
            .Instalment!.Gross.Should()
            .Be((request with { AsOf = Month("2024-12") }).OfferOf(Classic).AveragePerMonth);
    }

    [Fact]
    public void The_indexed_base_fee_is_a_notice_only()
    {
        var detail = (
            Electricity("2025-01-01") with
            {
                AsOf = Month("2024-12"),
                IndexValues = [Value(IndexSeries.Vpi2015, "2025-01", 254.2m)],
            }
        ).DetailOf(Classic);

        (detail.IndexedBaseFee!.PerMonth, detail.Statement.Months[^1].BaseFeePerYear).Should().Be((7m, 42m));
    }
}
