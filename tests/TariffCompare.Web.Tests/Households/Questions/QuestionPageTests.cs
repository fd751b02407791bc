using System.Net;
using System.Text.RegularExpressions;

namespace TariffCompare.Web.Tests.Households.Questions;

public class QuestionPageTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    public const string AllSheets = "pick=avia-erdgas-floater,goldgas-der-rabattierte,graz-flex-cap,linz-erdgas-float";

    private const string Avia = "AVIA Hoffelner Erdgas Futures Floater";
    private const string Goldgas = "goldgas derRabattierte (nicht aktuell)";

    [Fact]
    public async Task The_card_and_the_range_page_show_the_range_that_the_API_gives()
    {
        using var response = await Site.PostAsync(
            "outlooks",
            """{ "commodity": "gas", "postcode": "8010", "annualKwh": 18000 }"""
        );
        var range = (await response.JsonAsync()).OfferOf("avia-erdgas-floater");
        var (low, high) = (Euros((decimal)range["low"]!), Euros((decimal)range["high"]!));
        var page = await OpenAsync("/?postcode=8010&annualKwh=18000", Phone);
        await Expect(page.Offer(Avia)).ToContainTextAsync($"wahrscheinlich {low} bis {high}");

        await page.Link("Wie teuer kann es werden?").ClickAsync();
        await Expect(page.Region("Ergebnis")).ToContainTextAsync($"zwischen {low} und {high}");
        await page.ShouldBeAccessibleAsync();

        await page.Field("Tarif").SelectOptionAsync(Goldgas);
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("auch wenn sich der Markt bewegt");
    }

    [Fact]
    public async Task The_slider_moves_the_costs_and_the_break_even_is_with_one_s_own_contract()
    {
        const string Picks = "own-contract,avia-erdgas-floater,goldgas-der-rabattierte";
        var page = await OpenAsync($"/questions/market?ownWorkPrice=15&ownBaseFee=60&pick={Picks}", Phone);
        await Expect(page.Region("Ergebnis"))
            .ToContainTextAsync(
                new Regex($@"Steigt der Marktpreis um \d+\s%, kosten {Avia} und Ihr jetziger Vertrag gleich viel")
            );
        var moved = await Site.CompareAsync(
            """{ "commodity": "gas", "postcode": "4020", "annualKwh": 15000, "marketChangePercent": -12 }"""
        );

        await page.GetByRole(AriaRole.Slider).FocusAsync();
        for (var step = 0; step < 12; step++)
        {
            await page.Keyboard.PressAsync("ArrowLeft");
        }

        await Expect(page.GetByRole(AriaRole.Table, new() { Name = "Kosten bei diesem Marktpreis" }))
            .ToContainTextAsync(Euros((decimal)moved.OfferOf("avia-erdgas-floater")["totalGross"]!));
        await Expect(page).ToHaveURLAsync(new Regex("marketChangePercent=-12"));
        await page.Field("Verglichen mit").SelectOptionAsync(Goldgas);
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("Fällt der Marktpreis");
        await page.ShouldBeAccessibleAsync();

        await page.GoBackAsync();
        await page.GoBackAsync();
        await Expect(page.GetByRole(AriaRole.Slider)).ToHaveValueAsync("0");
    }

    [Fact]
    public async Task The_years_name_each_end_and_each_review()
    {
        var page = await OpenAsync("/questions/years", Phone);

        await Expect(page.Region("Ergebnis")).ToContainTextAsync($"Den größten Sprung macht {Goldgas}");
        await Expect(page.Region("Was sich wann ändert"))
            .ToContainTextAsync(
                new Regex(
                    @"01\.01\.2028.*Preisgarantie endet.*01\.04\.2028.*Ausgangswert 189,64.*Schwelle: 10",
                    RegexOptions.Singleline
                )
            );
        await page.ShouldBeAccessibleAsync();
    }

    [Fact]
    public async Task The_past_counts_wins_and_marks_times_before_a_sheet()
    {
        var page = await OpenAsync("/questions/past", Phone);

        await Expect(page.Region("Ergebnis")).ToContainTextAsync("von 85 möglichen Startmonaten seit Jänner 2019");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("nur die Tarife mit Preisblatt");
        await page.ShouldBeAccessibleAsync();
        await Expect(page.GetByRole(AriaRole.Row, new() { Name = "September 2024" }))
            .ToContainTextAsync("hypothetisch");
        await Expect(page.GetByRole(AriaRole.Row, new() { Name = "Dezember 2024" }))
            .Not.ToContainTextAsync("hypothetisch");
    }

    [Fact]
    public async Task A_consumption_near_a_cliff_gets_a_warning()
    {
        var page = await OpenAsync("/questions/consumption", Phone);
        await Expect(page.Region("Ergebnis")).Not.ToContainTextAsync("Nahe an Ihrem Verbrauch");

        await page.Field("Jahresverbrauch").FillAsync("28.500");

        await Expect(page.Region("Ergebnis"))
            .ToContainTextAsync($"Ab 30.000 kWh wird {Goldgas} auf einen Schlag um 433 € teurer");
        await page.ShouldBeAccessibleAsync();
    }

    [Fact]
    public async Task A_bill_is_recomputed_and_a_wrong_one_traced()
    {
        var page = await OpenAsync("/questions/bill", Phone);
        await page.Field("Tarif").SelectOptionAsync("goldgas derRabattierte");
        await page.Field("Lieferbeginn").FillAsync("1.1.2025");
        await page.Field("Abgerechnet von").FillAsync("1.1.2024");
        await page.Field("Abgerechnet bis").FillAsync("12/2025");
        await page.Field("Verbrauch").FillAsync("15.000");
        await page.Field("Energiebetrag").FillAsync("645,38");
        await Expect(page.Region("Ihre Rechnung")).ToContainTextAsync("01.01.2025");

        await page.Field("Abgerechnet von").FillAsync("1.1.2025");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("Ihre Rechnung stimmt");

        await page.Field("Energiebetrag").FillAsync("1.107,00");
        await Expect(page.Region("Ergebnis"))
            .ToContainTextAsync(new Regex(@"um 461,62\s€ höher.*fehlt der Rabatt", RegexOptions.Singleline));
        await page.ShouldBeAccessibleAsync();

        await page.Field("Tarif").SelectOptionAsync(Avia);
        await Expect(page.Region("Nachgerechnet")).ToContainTextAsync("beruhen auf Schätzungen");
    }

    [Fact]
    public async Task The_letter_check_reproduces_both_examples_and_finds_a_price_too_high()
    {
        var page = await OpenAsync("/questions/letter", Phone);

        await page.Link("Preiserhöhung").ClickAsync();
        await Expect(page.Region("Arbeitspreis")).ToContainTextAsync("Richtig: 6,9345");
        await Expect(page.Region("Grundpreis")).ToContainTextAsync("Richtig: 78,6949");
        await page.Link("Preissenkung").ClickAsync();
        await Expect(page.Region("Arbeitspreis")).ToContainTextAsync("Richtig: 4,6230");
        await Expect(page.Region("Grundpreis")).ToContainTextAsync("Es bleibt bei 72,00");

        await page.Region("Arbeitspreis").GetByLabel("Neuer Preis").FillAsync("5");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("verlangt mehr");
        await page.ShouldBeAccessibleAsync();
    }

    [Theory]
    [InlineData("postcode=1")]
    [InlineData("commodity=electricity&postcode=1010")]
    [InlineData("commodity=electricity&postcode=1010&ownWorkPrice=20&ownBaseFee=0")]
    [InlineData("commodity=electricity&hideUnconfirmed=true")]
    [InlineData("hideUnconfirmed=true&offer=graz-flex-cap&rival=nothing&fan=price")]
    [InlineData("pick=own-contract,nothing,avia-naturstrom-floater,linz-erdgas-float&postcode=1010")]
    [InlineData("postcode=6991&ownAmount=2000")]
    [InlineData("period=back&annualKwh=1")]
    [InlineData(
        "start=31.12.2040&months=60&annualKwh=10000000&marketChangePercent=1000&ownWorkPrice=1000&ownBaseFee=0"
    )]
    [InlineData("start=15.1.2027&months=1&marketChangePercent=-90&offer=graz-flex-cap&rival=graz-flex-cap")]
    [InlineData("asOf=01/1990")]
    [InlineData("asOf=06/2018&start=1.1.2019")]
    [InlineData(
        "bill.tariffId=x&bill.contractStart=1.1.2025&bill.from=1.1.2025&bill.to=1.1.2025&bill.kwh=0&bill.amount=0&letter.tariffId=x"
    )]
    [InlineData(
        "bill.contractStart=1.1.2025&bill.from=1.1.2025&bill.to=1.1.2025&bill.kwh=0&bill.amount=0&letter.signedOn=1.1.2000&letter.changeOn=1.10.2040&letter.baseFee.oldPrice=0"
    )]
    public async Task Every_question_has_an_answer_or_a_reason_for_odd_households(string query)
    {
        foreach (var question in (string[])["range", "market", "years", "past", "consumption", "bill", "letter"])
        {
            using var response = await Site.Http.GetAsync($"/questions/{question}?{query}");

            response.StatusCode.Should().Be(HttpStatusCode.OK, question);
            (await response.Content.ReadAsStringAsync())
                .Should()
                .MatchRegex("aria-label=\"Ergebnis\"|Sie bitte: Postleitzahl", question);
        }
    }

    private static string Euros(decimal amount) => ApiSteps.WholeEuros(amount);
}
