using CsCheck;
using TariffCompare.Files.Catalogue;

namespace TariffCompare.Engine.Tests.Comparing;

public class StandingTests
{
    private static readonly ComparisonRequest Home = Gas("2026-12-01");

    [Theory]
    [InlineData(Commodity.Gas, OfferKind.Fixed, null, 45)]
    [InlineData(Commodity.Gas, OfferKind.Variable, null, 45)]
    [InlineData(Commodity.Gas, OfferKind.MonthlyIndex, true, 365)]
    [InlineData(Commodity.Electricity, OfferKind.MonthlyIndex, true, 60)]
    [InlineData(Commodity.Electricity, OfferKind.MonthlyIndex, false, 365)]
    public void An_offer_is_current_to_the_last_day_of_its_shelf_life(
        Commodity commodity,
        OfferKind kind,
        bool? isImplied,
        int days
    )
    {
        var row = Listed.Row() with { Commodity = commodity, Kind = kind };
        if (isImplied is not null)
        {
            var formula = isImplied.Value ? FormulaSource.Implied : FormulaSource.Stated;
            row = row with { Series = IndexSeries.LeadOf(commodity), LagMonths = 0, Markup = 2, Formula = formula };
        }

        var last = row with { Id = "last", SeenOn = Listed.Seen.PlusDays(-days) };
        var stale = row with { Id = "stale", SeenOn = Listed.Seen.PlusDays(-days - 1) };
        var data = Listed.Only([last, stale, .. Fresh(10, commodity)]);

        var comparison = (Gas("2026-11-01") with { Commodity = commodity }).Compare(data);

        comparison.Find("last")!.Standing.Should().Be(Standing.Current);
        comparison.Find("stale").Should().BeNull();
        comparison.Excluded.Should().BeEmpty();
    }

    [Theory]
    [InlineData(8, null, true)]
    [InlineData(9, "2026-01-10", true)]
    [InlineData(10, "2026-11-20", false)]
    public void The_market_date_is_the_tenth_newest_confirmation(int fresh, string? marketDate, bool oldCompetes)
    {
        var data = Listed.Only([Listed.Row("old") with { SeenOn = Day("2026-01-10") }, .. Fresh(fresh)]);

        var comparison = Home.Compare(data);

        comparison.Advice.MarketDate.Should().Be(marketDate is null ? null : Day(marketDate));
        (comparison.Find("old") is not null).Should().Be(oldCompetes);
    }

    [Theory]
    [InlineData("2026-10-31", Standing.LastSeen)]
    [InlineData("2026-11-01", Standing.Current)]
    [InlineData("2027-11-20", Standing.Current)]
    [InlineData("2027-11-21", Standing.LastSeen)]
    public void A_listed_offer_counts_from_the_first_of_the_month_in_which_it_was_seen(
        string start,
        Standing standing
    ) => Gas(start).OfferOf("offer", Listed.Only(Listed.Row())).Standing.Should().Be(standing);

    [Fact]
    public void A_floater_without_a_formula_is_priced_only_when_named()
    {
        var data = Listed.Only(Listed.Row() with { Kind = OfferKind.MonthlyIndex });

        Home.Compare(data).Offers.Should().BeEmpty();
        (Home with { Tariffs = ["offer"] }).Compare(data).Offers.Single().Standing.Should().Be(Standing.LastSeen);
    }

    [Fact]
    public void An_offer_of_other_areas_is_left_out_without_a_word_unless_it_is_named()
    {
        var data = Listed.Only(Listed.Row() with { Areas = "Wien|Tirol" });

        var all = Home.Compare(data);

        all.Offers.Should().BeEmpty();
        all.Excluded.Should().BeEmpty();
        (Home with { Tariffs = ["offer"] })
            .ObstaclesOf("offer", data)
            .Single()
            .Should()
            .BeOfType<OutsideNetworkAreas>();
        (Home with { NetworkArea = "Tirol" }).Compare(data).Offers.Should().ContainSingle();
    }

    [Fact]
    public void As_of_hides_index_values_and_no_offer() =>
        (Gas("2027-01-01") with { AsOf = Month("2025-06") }).Compare(WholeMarket).Advice.CurrentOffers.Should().Be(46);

    [Theory]
    [InlineData("6991", Commodity.Electricity)]
    [InlineData("6993", Commodity.Gas)]
    public void Kleinwalsertal_gets_no_offer_and_is_told_why(string postcode, Commodity commodity)
    {
        var request = Home with { Postcode = postcode, Commodity = commodity, OwnContract = new OwnContract(9, 60) };

        var comparison = request.Compare(WholeMarket);

        comparison.Offers.Should().BeEmpty();
        comparison.Excluded.Should().NotBeEmpty().And.OnlyContain(each => each.Obstacles.Single() is InKleinwalsertal);
    }

    [Fact]
    public void No_stale_offer_is_ever_the_advice()
    {
        var advised = 0;
        foreach (var (ages, prices) in Gen.Select(Gen.Int[0, 140].Array[25], Gen.Int[5, 15].Array[25]).Draw(200))
        {
            var rows = ages.Select(
                    (age, i) =>
                        Listed.Row($"offer-{i}") with
                        {
                            SeenOn = Listed.Seen.PlusDays(-age),
                            WorkPrice = prices[i],
                        }
                )
                .ToList();
            var oldestCurrent = Listed.Seen.PlusDays(-ages.Order().ElementAt(9) - 45);
            var current = rows.Where(row => row.SeenOn >= oldestCurrent).ToList();

            var advice = (Home with { Tariffs = [.. rows.Select(row => row.Id!)] }).Compare(Listed.Only(rows)).Advice;

            advice.CurrentOffers.Should().Be(current.Count);
            advice.Best!.Tariff.ConfirmedOn.Should().BeGreaterThanOrEqualTo(oldestCurrent);
            advice.Best.Months[0].WorkPrice.Should().Be(current.Min(row => row.WorkPrice));
            advised += rows.Min(row => row.WorkPrice) < current.Min(row => row.WorkPrice) ? 1 : 0;
        }

        advised.Should().BeGreaterThan(5, "some markets must have a stale offer that undercuts the rest");
    }

    [Fact]
    public void Confirming_up_to_nine_tariffs_changes_no_other_standing()
    {
        var today = Day("2027-03-15");
        var start = Day("2027-04-01");
        var gas = WholeMarket.Tariffs.Where(tariff => tariff.Commodity == Commodity.Gas).ToArray();
        foreach (var picks in Gen.Int[0, gas.Length - 1].Array[1, 9].Draw(100))
        {
            var confirmed = gas.Select((tariff, i) => picks.Contains(i) ? tariff with { ConfirmedOn = today } : tariff);
            var after = new Catalogue([.. confirmed]);

            var others = gas.Where((_, i) => !picks.Contains(i));

            others
                .Should()
                .OnlyContain(tariff =>
                    after.IsCurrent(tariff, start) == WholeMarket.Catalogue.IsCurrent(tariff, start)
                );
        }
    }

    [Theory]
    [InlineData(45, "Fresh")]
    [InlineData(46, "Ageing")]
    [InlineData(120, "Ageing")]
    [InlineData(121, "Outdated")]
    public void A_list_ages_by_its_market_date(int days, string age) =>
        MarketAges.Of(Listed.Seen, Listed.Seen.PlusDays(days)).ToString().Should().Be(age);

    private static IEnumerable<ListRow> Fresh(int count, Commodity commodity = Commodity.Gas) =>
        Enumerable.Range(0, count).Select(i => Listed.Row($"fresh-{i}") with { Commodity = commodity });
}
