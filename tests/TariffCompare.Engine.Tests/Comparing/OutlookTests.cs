namespace TariffCompare.Engine.Tests.Comparing;

public class OutlookTests
{
    private static readonly ComparisonRequest Home = Gas("2027-01-01");

    [Fact]
    public void Every_past_stretch_and_its_mirror_image_is_a_path()
    {
        var outlook = OutlookOf(Home);

        (outlook.Paths, outlook.HasRange).Should().Be((2 * (108 - 12), true));
        outlook.Caveats.Should().BeEmpty();
        outlook.Offers.Sum(offer => offer.ChanceCheapest).Should().BeApproximately(1, 1e-20m);
    }

    [Fact]
    public void It_equals_whole_comparisons_with_each_path_given_as_index_values()
    {
        var request = Home with
        {
            Start = Day("2027-01-01"),
            Months = 24,
            Postcode = "4600",
            FuelLitresPerYear = 1_500,
            OwnContract = new(9, 60),
        };
        var history = Frozen.Market.ValuesOf(IndexSeries.Cegh4Day);
        var comparisons = Enumerable
            .Range(0, history.Count - 24)
            .SelectMany(
                _ => (bool[])[false, true],
                (before, mirrored) =>
                    (
                        request with
                        {
                            IndexValues =
                            [
                                .. Enumerable
                                    .Range(1, 24)
                                    .Select(i =>
                                        history[^1] with
                                        {
                                            Month = history[^1].Month.PlusMonths(i),
                                            Value =
                                                history[^1].Value
                                                * Math.Round(
                                                    mirrored
                                                        ? history[before].Value / history[before + i].Value
                                                        : history[before + i].Value / history[before].Value,
                                                    8
                                                ),
                                        }
                                    ),
                            ],
                        }
                    ).Compare()
            )
            .ToArray();

        var outlook = OutlookOf(request);

        outlook.Offers.Should().HaveCount(5);
        foreach (var offer in outlook.Offers)
        {
            var id = offer.Offer.Tariff.Id;
            var totals = comparisons.Select(comparison => comparison.Find(id)!.Amounts.TotalGross).Order().ToArray();
            offer.TotalGross.Low.Should().BeApproximately((0.3m * totals[16]) + (0.7m * totals[17]), 0.01m, id);
            offer.TotalGross.Median.Should().BeApproximately((totals[83] + totals[84]) / 2, 0.01m, id);
            offer.TotalGross.High.Should().BeApproximately((0.7m * totals[150]) + (0.3m * totals[151]), 0.01m, id);
            offer
                .ChanceCheapest.Should()
                .Be(comparisons.Count(comparison => comparison.Offers[0].Tariff.Id == id) / 168m, id);
        }
    }

    [Fact]
    public void A_guarantee_has_no_range_until_it_ends()
    {
        var (year, threeYears) = (OutlookOf(Home).Find(Goldgas)!, OutlookOf(Home with { Months = 36 }).Find(Goldgas)!);

        year.TotalGross.Should()
            .Be(
                new LikelyRange(
                    year.Offer.Amounts.TotalGross,
                    year.Offer.Amounts.TotalGross,
                    year.Offer.Amounts.TotalGross
                )
            );
        threeYears.WorkPrices.First(month => month.Range.Low < month.Range.High).Month.Should().Be(Month("2028-04"));
    }

    [Fact]
    public void The_months_of_a_sure_price_add_up_to_the_total()
    {
        var offer = OutlookOf(Home with { Postcode = "1010" }).Find(Goldgas)!;

        offer.MonthlyCosts.Sum(month => month.Range.Median).Should().BeApproximately(offer.TotalGross.Median, 0.1m);
    }

    [Fact]
    public void A_cap_cuts_the_range_off()
    {
        var outlook = OutlookOf(Home with { IndexValues = [Value(IndexSeries.GrazKlassik, "2027-01", 10)] });

        outlook.Find(Graz)!.WorkPrices.Max(month => month.Range.High).Should().Be(10);
    }

    [Fact]
    public void Nothing_after_asOf_counts()
    {
        var request = Gas("2024-01-01") with { AsOf = Month("2023-12") };
        var otherFuture = Frozen with
        {
            Market = Frozen.Market.With([
                Value(IndexSeries.Cegh4Day, "2024-01", 900),
                Value(IndexSeries.Egix, "2024-03", 1),
            ]),
        };

        Figures(Outlook.Of(request.Compare(otherFuture))).Should().Equal(Figures(OutlookOf(request)));
    }

    [Fact]
    public void A_market_change_moves_every_path() =>
        OutlookOf(Home with { MarketChangePercent = 50 })
            .Find(Avia)!
            .WorkPrices[5]
            .Range.High.Should()
            .BeApproximately(((OutlookOf(Home).Find(Avia)!.WorkPrices[5].Range.High - 1.35m) * 1.5m) + 1.35m, 0.001m);

    [Fact]
    public void Only_competing_offers_share_the_chances() =>
        Outlook
            .Of(Home.Compare(), offer => offer.Confirmed)
            .Offers.Select(offer => (offer.Offer.Tariff.Id, offer.ChanceCheapest))
            .Should()
            .Equal((Avia, 1m));

    [Theory]
    [InlineData("2025-01-01", null, OutlookCaveat.MarketKnown)]
    [InlineData("2019-04-01", "2019-03", OutlookCaveat.TooLittleHistory)]
    public void Without_a_range_the_only_path_is_the_comparison(string start, string? asOf, OutlookCaveat why)
    {
        var outlook = OutlookOf(Electricity(start) with { AsOf = asOf is null ? null : Month(asOf) });

        (outlook.HasRange, outlook.Paths).Should().Be((false, 1));
        outlook.Caveats.Should().Equal(why);
        Figures(outlook)
            .Should()
            .Equal(
                outlook.Offers.Select(
                    (each, i) => (new LikelyRange(Total(each), Total(each), Total(each)), i == 0 ? 1m : 0m)
                )
            );

        static decimal Total(OfferOutlook each) => each.Offer.Amounts.TotalGross;
    }

    [Theory]
    [InlineData("2020-05", 0, true, OutlookCaveat.StretchesSkipped)]
    [InlineData("2020-05", -4, true, OutlookCaveat.StretchesSkipped)]
    [InlineData("2026-11", -4, false, OutlookCaveat.NewestNotPositive)]
    public void A_value_at_or_below_zero_is_named(string month, decimal value, bool hasRange, OutlookCaveat caveat)
    {
        var outlook = OutlookOf(
            Electricity("2026-12-01") with
            {
                IndexValues = [Value(IndexSeries.EpexAtBase, month, value)],
            }
        );

        (outlook.HasRange, outlook.Paths).Should().Be((hasRange, hasRange ? 2 * (98 - 12 - 13) : 1));
        outlook.Caveats.Should().Equal(caveat);
    }

    [Fact]
    public void A_period_beyond_the_history_takes_shorter_stretches_and_says_so()
    {
        var outlook = OutlookOf(Gas("2040-12-31") with { Months = 60 });

        outlook.Paths.Should().Be(24);
        outlook.Caveats.Should().Equal(OutlookCaveat.StretchesShortened);
    }

    [Fact]
    public void The_wildest_history_gives_bounded_work_and_no_overflow()
    {
        IndexValue[] wild =
        [
            .. Enumerable
                .Range(0, 444)
                .Select(i =>
                    Value(IndexSeries.Cegh4Day, "1990-01", i % 3 == 0 ? 0.01m : 100_000) with
                    {
                        Month = Month("1990-01").PlusMonths(i),
                    }
                ),
        ];

        var outlook = OutlookOf(
            Gas("2027-01-01", 200_000) with
            {
                Months = 60,
                IndexValues = wild,
                MarketChangePercent = 1_000,
            }
        );

        outlook.Paths.Should().Be(96);
        outlook.Offers.Should().HaveCount(4).And.OnlyContain(offer => offer.TotalGross.Low <= offer.TotalGross.High);
    }

    private static Outlook OutlookOf(ComparisonRequest request) => Outlook.Of(request.Compare());

    private static IEnumerable<(LikelyRange, decimal)> Figures(Outlook outlook) =>
        outlook.Offers.Select(offer => (offer.TotalGross, offer.ChanceCheapest));
}
