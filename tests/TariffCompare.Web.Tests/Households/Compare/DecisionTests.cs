using System.Text.RegularExpressions;

namespace TariffCompare.Web.Tests.Households.Compare;

/// <summary>Households on a phone, from their bill to the next step, on the whole market.</summary>
public sealed class DecisionTests(Chromium chromium, MarketSite site)
    : BrowserTest(chromium, site),
        IClassFixture<MarketSite>
{
    private const string Cheapest = "disk gas von disk.energy";

    // The tests of one class run one after the other, so each can have its own today.
    public override ValueTask InitializeAsync()
    {
        SetToday(2026, 12, 21);
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task A_house_in_Linz_learns_on_the_first_screen_to_switch_and_how()
    {
        var page = await OpenAsync("/?postcode=8010", Phone);

        await page.Field("PLZ oder Ort").FillAsync("Linz");
        await page.Field("Ich zahle").FillAsync("235");
        await Expect(page.Body()).ToContainTextAsync("Ist es ein Monatsbetrag");
        await page.Field("Zeitraum").SelectOptionAsync("pro Monat");

        var verdict = page.GetByText($"Wechseln Sie zu {Cheapest}: rund 592 € weniger im Jahr.");
        await Expect(verdict).ToBeInViewportAsync(new() { Ratio = 1 });
        await Expect(page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToBeInViewportAsync();
        (await page.EvaluateAsync<int>(@"document.body.innerText.trim().split(/\s+/).length")).Should().BeLessThan(350);

        await page.Link("Zum Angebot").ClickAsync();
        await Expect(page.Region("Überblick")).ToContainTextAsync("592 € weniger");
        await Expect(page.Region("Überblick")).ToContainTextAsync("ob Ihnen das Angebot offensteht");
        await Expect(page.Link("Weiter zu disk.energy")).ToHaveAttributeAsync("href", new Regex("^https://"));
        var months = page.Region("Monat für Monat").GetByRole(AriaRole.Group);
        (await months.EvaluateAsync<int>("box => box.scrollWidth - box.clientWidth")).Should().Be(0);
        await page.ShouldBeAccessibleAsync();

        var reminder = await page.Link("Erinnerung in den Kalender").GetAttributeAsync("href");
        (await Site.Http.GetStringAsync(reminder))
            .Should()
            .Contain("DTSTART;VALUE=DATE:20271120")
            .And.Contain("Die Preisgarantie endet am 31.12.2027.");
    }

    [Fact]
    public async Task A_house_with_a_good_contract_is_told_to_stay_and_sees_why_side_by_side()
    {
        var page = await OpenAsync("/", Phone);

        await page.Field("Ich zahle").FillAsync("2.244");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("Bleiben Sie: Kein Angebot spart mehr als rund 16 €");
        await Expect(page.Link("Zum Angebot")).ToHaveCountAsync(0);

        await page.ButtonFor("Vergleichen", Cheapest).ClickAsync();
        await Expect(page.Body()).ToContainTextAsync("2 von 4");
        await page.Link("Nebeneinander ansehen").ClickAsync();
        await page.Field("Weiterer Tarif").SelectOptionAsync("AVIA Hoffelner Erdgas Futures Floater");
        await page.Button("Hinzufügen").ClickAsync();

        await Expect(page.Region("Kosten und Bedingungen").GetByRole(AriaRole.Columnheader))
            .ToHaveTextAsync(["Ihr jetziger Vertrag", Cheapest, "AVIA Hoffelner Erdgas Futures Floater"]);
        await Expect(page.Region("Unsere Empfehlung")).ToContainTextAsync("Bleiben Sie");
        await page.ShouldBeAccessibleAsync();
        await Expect(page.GetByRole(AriaRole.Row, new() { Name = "Dezember 2026" })).ToContainTextAsync("12,36");
    }

    [Fact]
    public async Task A_flat_in_Vienna_estimates_its_electricity_and_filters_the_list()
    {
        var page = await OpenAsync("/", Phone);

        await page.Field("Strom").CheckAsync();
        await page.Field("PLZ oder Ort").FillAsync("1070 Wien");
        await page.UnfoldAsync("Verbrauch schätzen");
        await page.Field("Personen").FillAsync("1");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("1.900 kWh Strom");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("Mit einem Jahr Preisgarantie:");
        await Expect(page.GetByRole(AriaRole.Article)).ToHaveCountAsync(5);

        await page.UnfoldAsync("Filtern");
        await page.Field("Nur mit einem Jahr Preisgarantie").CheckAsync();
        await page.Button("Mehr anzeigen").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Article).Filter(new() { HasText = "Monate Preisgarantie" }))
            .ToHaveCountAsync(15);
        await page.ShouldBeAccessibleAsync();
    }

    [Fact]
    public async Task An_ageing_list_says_so_first_and_an_old_one_names_no_winner()
    {
        const string Link = "/?ownAmount=2820";
        SetToday(2027, 1, 4);
        (await Site.TextAsync(Link)).Should().NotContain("können sich geändert haben");

        SetToday(2027, 1, 5);
        var page = await OpenAsync(Link, Phone);
        await Expect(page.Region("Ergebnis"))
            .ToHaveTextAsync(new Regex(@"^\s*Die Preise sind vom 20\.11\.2026 .*E-Control\s*Wechseln Sie zu"));

        SetToday(2027, 3, 21);
        await page.VisitAsync(Link);
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("vom 20.11.2026 und zu alt für eine Empfehlung");
        await Expect(page.Body()).Not.ToContainTextAsync(new Regex(@"€ weniger|günstigste", RegexOptions.IgnoreCase));
        await Expect(page.Region("Momentaufnahme vom 20.11.2026").GetByRole(AriaRole.Article).Nth(1))
            .ToContainTextAsync("AVIA");
        await page.ShouldBeAccessibleAsync();
    }

    [Theory]
    [InlineData("side-by-side")]
    [InlineData("offer/gas-disk-energy-gas")]
    [InlineData("questions/range")]
    [InlineData("questions/market")]
    [InlineData("questions/years")]
    public async Task No_closer_look_at_an_old_list_names_a_winner_or_saving(string path)
    {
        SetToday(2027, 3, 21);

        (await Site.TextAsync($"/{path}?ownAmount=2820&pick=own-contract,gas-disk-energy-gas,avia-erdgas-floater"))
            .Should()
            .Contain("20.11.2026")
            .And.NotMatchRegex("€ weniger|am günstigsten|das günstigste der|günstiger,|nicht teurer");
    }

    [Fact]
    public async Task A_visit_without_script_gets_its_answer_from_the_server()
    {
        var page = await NewVisitorAsync(Phone, runsScript: false);
        await page.GotoAsync("/");

        await page.Field("Ich zahle").FillAsync("2820");
        await page.Field("Ich zahle").PressAsync("Enter");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("rund 592 € weniger");
        await Expect(page.Locator("details[open]")).ToHaveCountAsync(0);

        await page.UnfoldAsync("Weitere Angaben");
        await page.Field("Ich zahle per Lastschrift").UncheckAsync();
        await page.Field("Strom").CheckAsync();
        await page.Region("Ihr Haushalt").GetByRole(AriaRole.Button, new() { Name = "Berechnen" }).ClickAsync();
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("3.500 kWh Strom");
        await Expect(page.Field("Ich zahle")).ToBeEmptyAsync();
        await Expect(page.Field("Ich zahle per Lastschrift")).Not.ToBeCheckedAsync();

        await page.Button("Mehr anzeigen").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Article)).ToHaveCountAsync(15);
    }

    private void SetToday(int year, int month, int day) => Site.Clock.Reset(Instant.FromUtc(year, month, day, 9, 0));
}
