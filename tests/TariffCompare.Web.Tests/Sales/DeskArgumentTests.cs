using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Files.Catalogue;
using TariffCompare.Web.Sales.Desk;
using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Shared;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class DeskArgumentTests
{
    private static readonly ReferenceData Market = FrozenFigures.Market.Data;
    private static readonly ListRow OfSeller = Listed.Row("ours") with { Supplier = "AVIA Hoffelner" };

    [Fact]
    public void The_advantages_come_from_the_sheet()
    {
        var advantages = InGerman(() => Advantages.WithOtherPackages(Propose(Typed("Test"))));

        advantages.Should().HaveCount(5);
        advantages
            .Should()
            .StartWith(["Keine Bindung", "Eine Rechnung für Energie und Netz", "Ansprechpartner in Linz"]);
        advantages[3].Should().ContainAll("5 Gratistage", "3 ct je Liter", "Bedingungen");
        advantages[4].Should().ContainAll("Stattdessen", "Waschen und Tanken");
    }

    [Fact]
    public void A_contact_in_another_state_is_not_local_and_a_discount_left_out_is_no_advantage()
    {
        var forms = Typed("Test", "electricity");
        forms.Customer["postcode"] = "8010";
        InGerman(() => Advantages.Of(Propose(forms))).Should().Contain("10 Gratistage im ersten Jahr");

        forms[Commodity.Electricity]["oneOffDiscounts"] = "false";

        InGerman(() => Advantages.Of(Propose(forms)))
            .Should()
            .Equal("Keine Bindung", "Eine Rechnung für Energie und Netz");
    }

    [Theory]
    [InlineData(null, null, "")]
    [InlineData(12, null, "")]
    [InlineData(0, null, "Keine Bindung")]
    [InlineData(12, 12, "12 Monate Preisgarantie")]
    public void An_unknown_term_is_no_advantage(int? termMonths, int? guaranteeMonths, string expected)
    {
        var data = Listed.Only(OfSeller with { TermMonths = termMonths, GuaranteeMonths = guaranteeMonths });

        var advantages = InGerman(() => Advantages.Of(Propose(Typed("Test"), data)));

        Packed(string.Concat(advantages)).Should().Be(Packed(expected));
    }

    [Fact]
    public void The_cost_if_prices_settle_is_the_engines_and_moves_no_fixed_price()
    {
        var proposal = Propose(Typed("Test"));
        var settled = Comparison.Of(
            proposal.Request with
            {
                Scenario = Scenario.Settle,
                BonusPackage = "fuel-and-5-days",
            },
            Market
        );

        var place = proposal.Place;

        place.Proposed.Settled!.Amounts.Should().Be(settled.Find("avia-erdgas-floater")!.Amounts);
        place.Proposed.Settled.Amounts.TotalGross.Should().BeLessThan(proposal.Offer.Amounts.TotalGross);
        place.Own!.Settled!.Amounts.Should().Be(place.Own.Offer.Amounts);
    }

    [Fact]
    public void Rivals_are_other_sellers_offers_also_where_they_are_dearer()
    {
        var data = Listed.Only(
            OfSeller with
            {
                WorkPrice = 8,
            },
            OfSeller with
            {
                Id = "ours-too",
                Product = "ours too",
                WorkPrice = 9,
            },
            Listed.Row("rival")
        );

        var place = Propose(Typed("Test"), data).Place;

        place.Proposed.Rank.Should().Be(1);
        place.Rivals.Select(rival => (rival.Offer.Tariff.Id, rival.Rank)).Should().Equal(("rival", 3));
    }

    [Fact]
    public void A_stale_tariff_gets_no_rank_but_sees_its_rivals()
    {
        var place = Propose(Typed("Test", "electricity")).Place;

        place.Proposed.Rank.Should().BeNull();
        place.Rivals.Select(rival => rival.Rank).Should().Equal(1, 2, 3);
    }

    [Fact]
    public void A_scenario_that_came_with_the_draft_does_not_change_the_price()
    {
        var forms = Typed("Test");
        forms[Commodity.Gas]["scenario"] = "settle";
        forms[Commodity.Gas]["marketChangePercent"] = "-50";

        Propose(forms).Offer.Amounts.Should().Be(Propose(Typed("Test")).Offer.Amounts);
    }

    [Fact]
    public void A_letter_says_first_where_it_is_dearer()
    {
        var letter = Desk(Typed("Test", "both"), Market).Freeze()!.German;

        letter.Opening[1].Should().Contain("Bei Strom sind wir teurer");
        letter.Offers.Select(offer => offer.Figures[1].Name).Should().Equal("Ersparnis", "Mehrkosten");
    }

    [Fact]
    public void A_letter_on_a_listed_price_claims_no_sheet_and_no_past()
    {
        var data = Listed.Only(OfSeller with { GuaranteeMonths = null });

        var frozen = Desk(Typed("Test"), data).Freeze()!;

        var offer = frozen.German.Offers.Single();
        string.Concat(offer.Highlights.Concat(offer.Terms).Select(fact => fact.Text))
            .Should()
            .ContainAll("Marktliste", "Wie lange der Preis garantiert ist")
            .And.NotContainAny("Preisblatt", "Rückblick", "Indexwert");
        offer.Chart.Prices.Should().HaveCount(12);
        frozen.Offers.Single().PastSaving.Should().BeNull();
    }

    [Fact]
    public void A_quote_keeps_the_name_of_a_series_that_an_admin_added()
    {
        var series = IndexSeries.Of(
            new AddedSeries
            {
                Id = "hub",
                Name = "Our hub",
                Unit = IndexUnit.EurPerMwh,
                Commodity = Commodity.Gas,
                Lead = IndexSeries.Cegh4Day,
            }
        );
        var known = Market.Market.Series.SelectMany(Market.Market.ValuesOf);
        var copied = Market.Market.ValuesOf(IndexSeries.Cegh4Day).Select(value => value with { Series = series });
        var floater = OfSeller with
        {
            Kind = OfferKind.MonthlyIndex,
            Series = series,
            Formula = FormulaSource.Stated,
            LagMonths = 0,
            Factor = 1,
            Markup = 1,
        };
        var data = Listed.Only(floater) with
        {
            Market = new MarketData(known.Concat(copied), [.. IndexSeries.All, series]),
        };

        var frozen = Freezing.Offer(Propose(Typed("Test"), data));

        frozen.IndexValues.Select(Freezing.NameOfSeries).Distinct().Should().Equal("Our hub");
    }

    [Theory]
    [InlineData("gas", "", false, false)]
    [InlineData("electricity", "", false, true)]
    [InlineData("electricity", "true", true, false)]
    public void The_off_peak_discount_is_called_missing_only_where_electricity_lacks_it(
        string wanted,
        string quarterHourMetering,
        bool isBilled,
        bool isCalledMissing
    )
    {
        var forms = Typed("Test Customer", wanted);
        forms[Commodity.Electricity]["quarterHourMetering"] = quarterHourMetering;

        var letter = Desk(forms, Market).Freeze()!.English;

        var lines = letter.Offers[0].Bill.Lines;
        lines.Any(line => line.Name.StartsWith("Off-peak", StringComparison.Ordinal)).Should().Be(isBilled);
        letter.Notes.Any(note => note.Text.Contains("off-peak", StringComparison.Ordinal)).Should().Be(isCalledMissing);
    }

    private static T InGerman<T>(Func<T> write) => LetterLanguage.In(english: false, write);

    private static DeskResult Desk(DeskForms forms, ReferenceData data) =>
        new(forms, new SellerOptions(), Today, data, marksEmptyFields: true);

    private static Proposal Propose(DeskForms forms, ReferenceData? data = null) =>
        Desk(forms, data ?? Market).Offers.Single().Proposal!;
}
