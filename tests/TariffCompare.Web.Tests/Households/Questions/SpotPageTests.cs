using System.Text;
using System.Text.RegularExpressions;

namespace TariffCompare.Web.Tests.Households.Questions;

public class SpotPageTests(Chromium chromium, MarketSite site) : BrowserTest(chromium, site), IClassFixture<MarketSite>
{
    private const string Page = "/questions/spot";
    private const string BestSpot = "electricity-aae-natur-spot";

    [Fact]
    public async Task A_dropped_file_gives_the_answer_on_its_hours_and_the_amounts_survive_a_reload()
    {
        var file = SeededLoad.Over(new LocalDate(2025, 12, 1), months: 12).AsCsv();
        var cost = await CostOnAsync(file);
        var page = await OpenAsync(Page, Phone);
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("mit dem Standardprofil");

        await page.Locator("input[type=file]")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "export.csv",
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(file),
                }
            );
        await page.Button("Für Strom verwenden").ClickAsync();

        await Expect(page.Region("Ergebnis")).ToContainTextAsync("Ihre eigenen Stunden zählen für 11 Monate");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync(cost);
        await Expect(page.Field("Mein Smart Meter meldet Viertelstunden")).ToBeCheckedAsync();
        await Expect(page.Region("Ihr Tag und der Börsenpreis")).ToContainTextAsync("Ihr Verbrauch");
        await Expect(page.Region("Ihre höchsten Viertelstunden").GetByRole(AriaRole.Definition)).ToHaveCountAsync(12);

        var moving = page.Region("Und wenn Sie Verbrauch verschieben?");
        await moving.GetByLabel("20 %").CheckAsync();
        await Expect(moving).ToContainTextAsync("gebracht");
        await Expect(page).ToHaveURLAsync(new Regex("spot.moved=20"));
        var moved = await moving.GetByText("gebracht").InnerTextAsync();
        await page.ShouldBeAccessibleAsync();

        await page.ReloadAsync();
        await Expect(page.Region("Ergebnis")).ToContainTextAsync(cost);
        await Expect(moving).ToContainTextAsync(moved);
        await Expect(page.Region("Ihr Tag und der Börsenpreis")).ToContainTextAsync("Wählen Sie die Datei noch einmal");
    }

    [Fact]
    public async Task The_household_page_asks_for_solar_panels_and_the_meter()
    {
        const string Request =
            """{"commodity": "electricity", "postcode": "4020", "annualKwh": 3500, "profile": "pv-battery", "quarterHourMetering": true, "top": 1}""";
        var best = (await Site.CompareAsync(Request)).Items("offers").Single();
        var page = await OpenAsync("/?commodity=electricity", Phone);

        await page.UnfoldAsync("Weitere Angaben");
        await page.Field("Ja, mit Speicher").CheckAsync();
        await page.Field("Mein Smart Meter meldet Viertelstunden").CheckAsync();

        await Expect(page.GetByRole(AriaRole.Article).First)
            .ToContainTextAsync(ApiSteps.WholeEuros((decimal)best["totalGross"]!));
        await Expect(page).ToHaveURLAsync(new Regex("profile=pv-battery"));
    }

    [Theory]
    [InlineData("", "mehr als der beste Fixpreis")]
    [InlineData("?ownWorkPrice=25&ownBaseFee=60", "weniger als Ihr Vertrag gekostet")]
    [InlineData("?ownWorkPrice=25&ownBaseFee=60", "mehr als Ihr Vertrag. Prognose")]
    [InlineData("", "Heutige Tarifpreise")]
    [InlineData("", "Für November 2026 fehlen Stundenpreise")]
    [InlineData("?monthlyLoad=2023-07_0.7", "aus einem anderen Jahr")]
    [InlineData("?monthlyLoad=2023-07_0.7&usage.source=bill", "Ohne Ihre Zählerdatei")]
    [InlineData("?monthlyLoad=2023-07_0.7_2", "Stundenwerte aus Ihrer Datei")]
    [InlineData("?spot.moved=15", "0, 10, 20, 30")]
    [InlineData("?commodity=gas", "nur für Strom")]
    [InlineData("?postcode=6991", "keinen aktuellen Spot-Tarif")]
    public async Task The_answer_says_what_it_rests_on(string query, string words) =>
        (await Site.TextAsync(Page + query)).Should().Contain(words);

    [Fact]
    public async Task Only_electricity_is_asked_the_question()
    {
        (await Site.HtmlAsync("/?commodity=electricity")).Should().Contain("questions/spot");
        (await Site.HtmlAsync("/?commodity=gas")).Should().NotContain("questions/spot");
    }

    [Fact]
    public async Task A_spot_offers_page_names_the_meter_the_working_and_the_discount()
    {
        var text = await Site.TextAsync(
            $"/offer/{BestSpot}?commodity=electricity&quarterHourMetering=true&monthlyLoad=2025-07_0.7"
        );

        text.Should().Contain("Smart Meter mit Viertelstundenwerten").And.Contain("Netzrabatt in Nebenzeiten");
        text.Should().Contain("Der Stundenfaktor 0,7 kommt aus Ihren Stunden im Juli 2025");
    }

    private async Task<string> CostOnAsync(string file)
    {
        using var response = await Site.PostAsync("meter-readings", file);
        var read = await response.JsonAsync();
        var request = $$"""
            { "commodity": "electricity", "postcode": "4020", "annualKwh": {{read["totalKwh"]}}, "start": "2025-12-01",
              "tariffs": ["{{BestSpot}}"], "quarterHourMetering": true,
              "monthlyKwh": {{read["kwhByMonth"]}}, "monthlyLoad": {{read["loadByMonth"]}} }
            """;
        return await Site.EurosAsync(request, BestSpot);
    }
}
