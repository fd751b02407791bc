using TariffCompare.Engine.Tariffs;
using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Files.Catalogue.Reading;
using static TariffCompare.Files.Tests.Catalogue.Importing;

namespace TariffCompare.Files.Tests.Catalogue;

public class OutsideListTests
{
    private const string Duo = "electricity-vkw-strom-duo";

    private static readonly LocalDate Seen = new(2026, 12, 10);

    [Fact]
    public void A_rounded_price_only_renews_and_erases_no_known_term()
    {
        var plan = Plan(Catalogue("vkw", "Strom Duo", "Fixpreis", price: 12.204m, monthlyFee: 3.004m));

        plan.Rows.Single().Outcome.Should().Be(RowOutcome.Confirmed);
        plan.Result().Should().Be(Stored(Duo) with { SeenOn = Seen, Source = "energietools" });
    }

    [Fact]
    public void A_changed_price_drops_the_bonuses_that_the_row_does_not_state()
    {
        var plan = Plan(Catalogue("vkw", "Strom Duo", "Fixpreis", price: 13, more: """ "neukundenrabatt_eur": 24, """));

        plan.Result()
            .Should()
            .BeEquivalentTo(
                new
                {
                    WorkPrice = 13,
                    BaseFee = 36,
                    BonusEuros = 20,
                    BonusCtPerKwh = (decimal?)null,
                    Areas = "Vorarlberg",
                    Kind = OfferKind.Fixed,
                }
            );
    }

    [Fact]
    public void A_bonus_in_words_or_in_the_wrong_field_is_kept_and_not_priced()
    {
        var bonus =
            """ "neukundenrabatt_eur": 0.8333, "neukundenrabatt_ct_kwh": 6.9, "neukundenrabatt_name": "38 %", """;

        var after = Plan(Catalogue("auri", "Auri One", "Fixpreis", price: 20, more: bonus)).Changes.Single().After;

        after.Sheets[^1].Bonus.Should().BeNull();
        after.Listing!.Note.Should().Be("38 %");
    }

    [Theory]
    [InlineData("vkw", "Wärmepumpe", "Fixpreis", 15, 0, "AreasUnknown")]
    [InlineData("auri", "Auri One", "Fixpreis", 9.5, 0, "WouldBeCheapest")]
    [InlineData("tiwag", "comfort privat", "Fixpreis", 9.8, 0, "WouldBeCheapest")]
    [InlineData("awattar", "aWATTar HOURLY", "Stundenfloater", 0, 13.03, "MarkupIsAPrice")]
    [InlineData("auri", "Auri One", "Monatsfloater", 22, 0, "OtherKind")]
    [InlineData("auri", "Auri One", "Fixpreis", 0, 0, "Incomplete")]
    [InlineData("auri", "Auri One", "Sonstiges", 20, 0, "Incomplete")]
    public void A_doubtful_row_waits(string key, string name, string type, decimal price, decimal markup, string reason)
    {
        var plan = Plan(
            Catalogue(key, name, type, price, monthlyFee: 1.6667m, more: $"\"spot_aufschlag_ct\": {markup},")
        );

        plan.Changes.Should().BeEmpty();
        plan.Reasons().Single().ToString().Should().Be(reason);
    }

    [Fact]
    public void An_accepted_new_offer_gets_the_areas_that_the_admin_names()
    {
        var list = Read(Catalogue("vkw", "Wärmepumpe", "Fixpreis", price: 15, monthlyFee: 4.1667m));
        var decisions = new Dictionary<Sighting, RowDecision>
        {
            [list.Sightings[0]] = new(IsAccepted: true, Areas: ["Tirol"]),
        };

        var added = ImportPlanner.Plan(list, Frozen, decisions).Result();

        added
            .Should()
            .BeEquivalentTo(
                new
                {
                    Supplier = "vkw",
                    Kind = OfferKind.Variable,
                    BaseFee = 50,
                    Areas = "Tirol",
                }
            );
    }

    // November's index is 265.05 EUR/MWh, and the stored markup 2.803 ct.
    [Theory]
    [InlineData(29.308, 2.803, "Confirmed")]
    [InlineData(30, 3.495, "Changed")]
    public void A_floaters_new_price_is_news_only_if_its_formula_does_not_give_it(
        decimal price,
        decimal markup,
        string outcome
    )
    {
        var plan = Plan(Catalogue("go_green_energy", "strom flex", "Monatsfloater", price));

        plan.Rows.Single().Outcome.ToString().Should().Be(outcome);
        plan.Result().Markup.Should().Be(markup);
    }

    [Fact]
    public void A_floater_is_not_renewed_while_its_index_is_unknown()
    {
        var january = Catalogue("go_green_energy", "strom flex", "Monatsfloater", price: 30)
            .Replace("2026-12-10", "2027-01-10");

        Plan(january, Frozen with { Today = new LocalDate(2027, 1, 10) })
            .Reasons()
            .Should()
            .Equal(WaitReason.FormulaUnconfirmed);
    }

    [Fact]
    public void A_calculators_answer_is_cents_a_year_for_one_area()
    {
        const string Answer = """
            {"gridOperatorName": "Netz", "ratedProducts": [
              {"id": 1, "brandName": "vkw ", "productName": "Strom Duo",
               "calculatedProductEnergyCosts": {"energyRateTotal": 42700, "baseRate": "3600"},
               "contractTermInfo": {"priceGuaranteeType": "NO_GUARANTEE", "priceGuaranteeMonths": null}},
              {"id": 2, "brandName": "Teststrom", "productName": "Fix 12/26", "changeLink": {"link": "https://example.org/"},
               "calculatedProductEnergyCosts": {"energyRateTotal": "52500.0", "baseRate": 4800, "discountNetSum": 5000},
               "contractTermInfo": {"priceGuaranteeType": "GUARANTEE", "priceGuaranteeMonths": "12"}},
              {"id": 3, "brandName": "Teststrom", "productName": "Spot",
               "calculatedProductEnergyCosts": {"energyRateTotal": 0, "baseRate": 0},
               "contractTermInfo": {"priceGuaranteeType": "DYNAMIC"}}]}
            """;

        var plan = ImportPlanner.Plan(
            Read(Answer, new CalculatorQuestion(Commodity.Electricity, "Tirol", 3_500, Seen)),
            Frozen
        );

        var rows = plan.Rows.Take(2).Select(row => ListedTariffs.RowOf(row.Result!)).ToList();
        rows[0]
            .Should()
            .BeEquivalentTo(
                new
                {
                    Id = Duo,
                    Kind = OfferKind.Variable,
                    WorkPrice = 12.2m,
                    BonusCtPerKwh = 2.8m,
                    Areas = "Vorarlberg|Tirol",
                }
            );
        rows[1]
            .Should()
            .BeEquivalentTo(
                new
                {
                    WorkPrice = 15,
                    BaseFee = 48,
                    GuaranteeMonths = 12,
                    Areas = "Tirol",
                    BonusEuros = (decimal?)null,
                }
            );
        rows[1].Note.Should().Contain("50 EUR net at 3500 kWh");
        plan.Reasons().Should().Equal(WaitReason.Incomplete);
    }

    private static string Catalogue(
        string key,
        string name,
        string type,
        decimal price,
        decimal monthlyFee = 0,
        string more = ""
    ) =>
        $$"""
            [{"key": "{{key}}", "lieferant": "Some GmbH", "tarif_name": "{{name}}", "tariftyp": "{{type}}", {{more}}
              "energiepreis_ct_kwh": {{price}}, "grundgebuehr_eur_monat": {{monthlyFee}}, "preisgarantie_monate": null,
              "wechsel_link": "", "zuletzt_bestaetigt": "2026-12-10T04:59:22.274593"}]
            """;
}
