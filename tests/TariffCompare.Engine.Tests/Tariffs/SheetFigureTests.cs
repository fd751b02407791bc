using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Tests.Tariffs;

/// <summary>Every worked figure that the suppliers print on their sheets.</summary>
public class SheetFigureTests
{
    [Theory]
    [InlineData(15_000, 3.4107, 3.9948, 4.7938)]
    [InlineData(50_000, 2.9812, 3.5653, 4.2784)]
    [InlineData(100_000, 2.8062, 3.3903, 4.0684)]
    public void Linz_prints_the_price_of_one_more_kwh_in_each_zone(
        int annualKwh,
        decimal withNetwork,
        decimal net,
        decimal gross
    )
    {
        // 10,000 kWh more, all at May 2019's prices: euros then read as ten-thousandths of a cent a kWh.
        Amounts Bill(int kwh) => (
                Gas("2019-05-01", kwh) with
                {
                    Months = 1,
                    MonthlyKwh = new Dictionary<YearMonth, decimal> { [Month("2019-05")] = kwh },
                }
            ).OfferOf(Linz).Amounts;
        var (less, more) = (Bill(annualKwh), Bill(annualKwh + 10_000));

        ((more.EnergyNet + more.NetworkNet - less.EnergyNet - less.NetworkNet) / 100).Should().Be(withNetwork);
        ((more.TotalNet - less.TotalNet) / 100).Should().Be(net);
        Rounding.ToPrice(Vat.Add(net)).Should().Be(gross);
    }

    [Fact]
    public void Goldgas_raises_both_prices_in_its_first_example()
    {
        var months = GoldgasExample(
            guaranteeMonths: 12,
            Value(IndexSeries.Oegpi, "2025-02", 300),
            Value(IndexSeries.Vpi2020, "2025-01", 134)
        );

        months
            .TakeWhile(month => month.Month < Month("2025-04"))
            .Should()
            .OnlyContain(month => month.WorkPrice == 6 && month.BaseFeePerYear == 72);
        var review = months.Select(month => month.Step).OfType<ReviewStep>().First();
        review.Date.Should().Be(Day("2025-04-01"));
        (review.WorkPrice.NewPrice, review.WorkPrice.NewBase).Should().Be((6.9345m, 300m));
        (review.BaseFee.NewPrice, review.BaseFee.NewBase).Should().Be((78.6949m, 134m));
    }

    [Fact]
    public void Goldgas_cuts_only_the_work_price_in_its_second_example()
    {
        var months = GoldgasExample(
            guaranteeMonths: 0,
            Value(IndexSeries.Oegpi, "2024-08", 200),
            Value(IndexSeries.Vpi2020, "2024-07", 126)
        );

        var review = months.Select(month => month.Step).OfType<ReviewStep>().First();
        review.Date.Should().Be(Day("2024-10-01"));
        (review.WorkPrice.NewPrice, review.WorkPrice.NewBase, review.BaseFee.NewPrice)
            .Should()
            .Be((4.6230m, 200m, 72m));
    }

    [Fact]
    public void Graz_prints_its_price_and_cap_for_April_2019()
    {
        var april = (Gas("2019-04-01") with { Months = 1 }).DetailOf(Graz).Statement.Months[0];

        (april.WorkPrice, Vat.Add(april.WorkPrice)).Should().Be((2.5045m, 3.0054m));
        Vat.Add(((CappedStep)april.Step!).Cap!.Value).Should().Be(3.66m);
    }

    [Theory]
    [InlineData("fuel-and-5-days", 1.37)]
    [InlineData("10-days", 2.74)]
    public void Avia_prints_its_free_days_as_a_percentage(string package, decimal percent) =>
        DiscountPercent((Gas("2025-01-01") with { BonusPackage = package }).DetailOf(Avia)).Should().Be(percent);

    [Fact]
    public void Avia_prints_the_same_percentage_for_electricity() =>
        DiscountPercent(Electricity("2025-01-01").DetailOf(Classic)).Should().Be(2.74m);

    [Theory]
    [InlineData(true, true, 4.20)]
    [InlineData(true, false, 5.20)]
    [InlineData(false, true, 5.20)]
    [InlineData(false, false, 6.20)]
    public void Avia_prints_its_gross_monthly_base_fee(bool directDebit, bool eInvoice, decimal gross)
    {
        var month = (Gas("2025-01-01") with { DirectDebit = directDebit, EInvoice = eInvoice })
            .DetailOf(Avia)
            .Statement.Months[0];

        Rounding.ToCent(Vat.Add(month.BaseFeePerYear / 12)).Should().Be(gross);
    }

    [Theory]
    [InlineData(Avia, 1.62)]
    [InlineData(Naturstrom, 2.82)]
    [InlineData(Classic, 2.34)]
    public void Avia_prints_its_gross_markups(string tariff, decimal gross)
    {
        var step = RequestFor(tariff).DetailOf(tariff).Statement.Months[0].Step;

        Vat.Add(step is FuturesStep futures ? futures.Markup : ((SpotStep)step!).Markup).Should().Be(gross);
    }

    [Fact]
    public void Avia_prints_the_most_that_its_fuel_discount_is_worth() =>
        (Gas("2025-01-01") with { BonusPackage = "fuel-and-5-days", FuelLitresPerYear = 2_501 })
            .OfferOf(Avia)
            .PerksGross.Should()
            .Be(75);

    [Fact]
    public void Goldgas_prints_its_gross_work_price() =>
        Vat.Add(Gas("2025-01-01").OfferOf(Goldgas).Months[0].WorkPrice).Should().Be(8.28m);

    [Theory]
    [InlineData(Goldgas, 7.20)]
    [InlineData(Graz, 1.20)]
    [InlineData(Naturstrom, 4.20)]
    [InlineData(Classic, 4.20)]
    public void The_sheets_print_their_gross_monthly_base_fee(string tariff, decimal gross) =>
        (RequestFor(tariff) with { Months = 1 })
            .DetailOf(tariff)
            .Statement.Years[0]
            .Lines.Where(line => line.Kind == LineKind.BaseFee)
            .Select(line => Vat.Add(line.Net))
            .Should()
            .Equal(gross);

    [Fact]
    public void Linz_prints_its_gross_fees_and_levy()
    {
        var lines = Gas("2019-05-01").DetailOf(Linz).Statement.Years[0].Lines;
        StatementLine Charge(string name) => lines.Single(line => line.Charge == name);

        Vat.Add(lines.Single(line => line.Kind == LineKind.BaseFee).Net).Should().Be(36.00m);
        (Vat.Add(Charge("flat").Net), Vat.Add(Charge("meter").Net)).Should().Be((43.20m, 19.44m));
        Rounding.ToPrice(Vat.Add(Charge("erdgasabgabe").Rates.Single().Value)).Should().Be(0.7009m);
    }

    [Theory]
    [InlineData(Avia, 201)]
    [InlineData(Goldgas, 201)]
    [InlineData(Classic, 268)]
    [InlineData(Naturstrom, 0)]
    public void The_sheets_print_their_grams_of_co2_and_a_whole_mix(string tariff, decimal gramsPerKwh)
    {
        var detail = (RequestFor(tariff) with { AnnualKwh = 10_000 }).DetailOf(tariff);

        detail.Co2Kg.Should().Be(gramsPerKwh * 10);
        detail.Offer.Sheet.Terms.Mix!.Shares.Sum(share => share.Percent).Should().Be(100);
    }

    private static ComparisonRequest RequestFor(string tariff) =>
        Gas("2025-01-01") with
        {
            Commodity = Frozen.FindTariff(tariff)!.Commodity,
        };

    private static decimal DiscountPercent(OfferDetail detail) =>
        Rounding.ToPlaces(
            detail.Statement.Years[0].Lines.Single(line => line.Kind == LineKind.Discount).Percent!.Value,
            2
        );

    private static IReadOnlyList<StatementMonth> GoldgasExample(int guaranteeMonths, params IndexValue[] compared)
    {
        var data = FrozenWith(Goldgas, tariff =>
            tariff with
            {
                Sheets =
                [
                    tariff.Sheets[0] with
                    {
                        Pricing = (IndexedGuarantee)tariff.Sheets[0].Pricing with
                        {
                            WorkPrice = 6,
                            GuaranteeMonths = guaranteeMonths,
                        },
                    },
                ],
            }
        );
        IndexValue[] bases =
        [
            Value(IndexSeries.Oegpi, "2023-12", 259.57m),
            Value(IndexSeries.Vpi2020, "2023-12", 122.60m),
        ];
        return (Gas("2024-03-14") with { Months = 14, IndexValues = [.. bases, .. compared] })
            .DetailOf(Goldgas, data)
            .Statement.Months;
    }
}
