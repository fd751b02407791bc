using System.Text.RegularExpressions;

namespace TariffCompare.Web.Tests.Households.Compare;

/// <summary>What the pages say on the whole market, as the server first sends them.</summary>
public class MarketPageTests(MarketSite site) : IClassFixture<MarketSite>
{
    private const string Own = "Ihr jetziger Vertrag";

    [Theory]
    [InlineData("postcode=Graz", "de-AT", "8010", 15_000)]
    [InlineData("postcode=3100+St.+Pölten&annualKwh=ca.+18000", "de-AT", "3100", 18_000)]
    [InlineData("annualKwh=1.400+m³", "de-AT", "4020", 15_820)]
    [InlineData("annualKwh=1400m3&usage.factor=10,5", "de-AT", "4020", 14_700)]
    [InlineData("annualKwh=18,000", "en", "4020", 18_000)]
    public async Task What_people_type_is_understood(string query, string language, string postcode, int kwh)
    {
        var text = await site.TextAsync($"/offer/gas-disk-energy-gas?{query}", language);

        text.Should().MatchRegex($"{kwh / 1000}[.,]{kwh % 1000:000} kWh.* in (postcode )?{postcode} ");
        text.Contains("grob umgerechnet", StringComparison.Ordinal).Should().Be(kwh == 15_820);
    }

    [Fact]
    public async Task Half_a_name_gets_suggestions_and_a_message() =>
        (await site.HtmlAsync("/?postcode=Leondi"))
            .Should()
            .Contain("<option value=\"4060 Leonding\">")
            .And.Contain("Diesen Ort kennen wir nicht");

    [Theory]
    [InlineData("ownWorkPrice=79&ownBaseFee=60", "Fehlt ein Komma?")]
    [InlineData("ownWorkPrice=0,15&ownBaseFee=60", "Meinen Sie Euro?")]
    [InlineData("ownWorkPrice=12&ownBaseFee=60&ownBaseFeePer=month", "pro Monat oder pro Jahr?")]
    [InlineData("ownAmount=2500&ownAmountPer=month", "Stimmen Betrag, Zeitraum und Verbrauch?")]
    public async Task An_odd_price_gets_a_question_and_counts_only_once_it_is_confirmed(string query, string question)
    {
        (await site.TextAsync($"/?{query}"))
            .Should()
            .Contain(question)
            .And.Contain("zählt noch nicht")
            .And.NotContain(Own);
        (await site.CardsAsync($"/?{query}&ownConfirmed=true"))[0].Should().StartWith(Own);
    }

    [Fact]
    public async Task The_API_warns_of_an_odd_price()
    {
        var answer = await site.CompareAsync(
            """
            { "commodity": "gas", "postcode": "4020", "annualKwh": 15000,
              "ownContract": { "workPriceCtPerKwh": 79, "baseFeeEurPerYear": 60 } }
            """
        );

        answer["warnings"]!.ToJsonString().Should().Contain("unusually high");
    }

    [Fact]
    public async Task A_released_link_s_prices_are_still_gross()
    {
        var net = await site.CardsAsync("/?ownWay=prices&ownPrices=net&ownWorkPrice=10&ownBaseFee=50");

        (await site.CardsAsync("/?ownWorkPrice=12&ownBaseFee=60")).Should().Equal(net).And.HaveCount(6);
    }

    [Fact]
    public async Task A_picked_floater_follows_its_formula_and_any_other_product_needs_the_bill_s_prices()
    {
        var floater = await site.EurosAsync(
            """
            { "commodity": "gas", "postcode": "4020", "annualKwh": 15000,
              "ownContract": { "tariff": "avia-erdgas-floater" } }
            """,
            "own-contract"
        );

        (await site.CardsAsync("/?ownContract.tariff=avia-erdgas-floater"))[0]
            .Should()
            .Match($"*{Own} {floater}*Börse*");
        (await site.TextAsync("/?ownContract.tariff=gas-disk-energy-gas"))
            .Should()
            .Contain("gelten für Neukunden")
            .And.NotContain(Own);
    }

    [Fact]
    public async Task The_verdict_says_what_it_rests_on_and_who_wins_if_prices_settle() =>
        (await site.TextAsync("/?tariffs=avia-erdgas-floater&top=1&supplier=KELAG"))
            .Should()
            .Contain("Am günstigsten ist disk gas von disk.energy: rund 2.228 € im Jahr. geschätzt")
            .And.Contain("normalisieren, gewinnt go green energy gas flex (Online)")
            .And.Contain("46 Angebote, Stand 20.11.2026. Wechselboni fehlen meist. Diese Seite betreibt");

    [Fact]
    public async Task Variants_fold_under_their_best_but_a_floater_keeps_its_own_card()
    {
        var cards = await site.CardsAsync("/?supplier=go+green+energy");

        cards.Should().HaveCount(2).And.OnlyContain(card => card.Contains("3 Varianten"));
        cards[0].Should().Contain("nach Ankündigung");
        cards[1].Should().MatchRegex(@"Folgt der Börse: wahrscheinlich [\d.]+ € bis [\d.]+ €");
    }

    [Theory]
    [InlineData("kind=monthlyIndex", "Folgt der Börse")]
    [InlineData("kind=variable", "nach Ankündigung")]
    [InlineData("commodity=electricity&green=true&supplier=Energie+Steiermark", "SteirerStrom Fix")]
    public async Task A_filter_keeps_only_its_offers(string query, string words) =>
        (await site.CardsAsync($"/?{query}")).Should().NotBeEmpty().And.OnlyContain(card => card.Contains(words));

    [Fact]
    public async Task An_offer_that_was_only_last_seen_has_its_date_and_no_saving()
    {
        const string Query = "?commodity=electricity&postcode=1010&ownAmount=1500";
        var html = await site.HtmlAsync($"/{Query}");
        var link = Regex.Match(html, "id=\"last-seen\".*?href=\"(offer/[^?]+)", RegexOptions.Singleline).Groups[1];

        (await site.TextAsync($"/{link}{Query}"))
            .Should()
            .MatchRegex(@"zuletzt am \d\d\.0[48]\.2026 gesehen")
            .And.NotContain("Gegenüber jetzt");
    }

    [Fact]
    public async Task The_page_is_small_and_leads_to_the_question_on_spot_tariffs()
    {
        var html = await site.HtmlAsync("/?commodity=electricity&postcode=1010&ownWay=product");

        html.Length.Should().BeLessThan(120_000);
        html.Should().Contain("questions/spot?").And.NotContain("noch nicht berechnet");
    }

    [Fact]
    public async Task Kleinwalsertal_is_told_once_why_it_gets_no_offer()
    {
        var text = await site.TextAsync("/?postcode=Riezlern&ownAmount=2000");

        Regex.Count(text, "zahlt deutsche Steuern").Should().Be(1);
        text.Should().NotContain("€ im Jahr");
    }

    [Theory]
    [InlineData("side-by-side")]
    [InlineData("questions/range")]
    [InlineData("questions/market")]
    [InlineData("questions/years")]
    [InlineData("questions/past")]
    [InlineData("questions/consumption")]
    [InlineData("questions/bill")]
    [InlineData("questions/letter")]
    public async Task Every_closer_look_leads_with_the_same_verdict_whatever_is_picked(string path) =>
        (await site.TextAsync($"/{path}?ownAmount=2820&pick=goldgas-der-rabattierte"))
            .Should()
            .MatchRegex(@"^← Zum Vergleich [^.]+ Wechseln Sie zu disk gas von disk\.energy: rund 592 € weniger");

    [Fact]
    public async Task Chances_are_among_all_current_offers() =>
        (await site.TextAsync("/questions/range")).Should().Contain("das günstigste der 46 aktuellen Angebote");

    [Fact]
    public async Task A_listed_fixed_price_is_never_carried_into_the_past() =>
        (await site.TextAsync("/side-by-side?pick=gas-disk-energy-gas")).Should().Contain("Letzte 12 Monate unbekannt");
}
