namespace TariffCompare.Web.Tests.Households.Compare;

public class ComparePageTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    private const string Avia = "AVIA Hoffelner Erdgas Futures Floater";

    [Fact]
    public async Task The_first_answers_already_hold_the_year_ahead_and_the_year_before()
    {
        var ahead = await AviaEurosAsync("4020", 15_000);
        var back = await AviaEurosAsync("4020", 15_000, """, "start": "2025-12-01" """);

        (await Site.TextAsync("/")).Should().Contain(ahead);
        (await Site.TextAsync("/side-by-side")).Should().Contain(ahead).And.Contain($"Letzte 12 Monate {back}");
    }

    [Fact]
    public async Task A_household_changes_its_inputs_reads_the_working_and_finds_it_again_after_a_reload()
    {
        var page = await OpenAsync("/", Phone);
        var euros = await AviaEurosAsync("8010", 22_500);
        var total = await Site.TotalAsync(Request("8010", 22_500, ""), "avia-erdgas-floater");

        await page.Field("PLZ oder Ort").FillAsync("8010");
        await page.Field("Jahresverbrauch").ClearAsync();
        await page.Field("Jahresverbrauch").PressSequentiallyAsync("22.500");
        await Expect(page.Offer(Avia)).ToContainTextAsync(euros);
        await Expect(page.Region("Für Sie nicht verfügbar"))
            .ToContainTextAsync("LINZ AG Erdgas FLOAT: Gilt nur in Oberösterreich.");

        await page.Offer(Avia).GetByRole(AriaRole.Link, new() { Name = Avia }).ClickAsync();
        await Expect(page.Region("So entsteht der Preis")).ToContainTextAsync("÷ 10 + 1,35 =");
        await page.ReloadAsync();
        await Expect(page.Region("Die Rechnung")).ToContainTextAsync(total);

        await page.WaitUntilLiveAsync();
        await page.Link("Zum Vergleich").ClickAsync();
        await Expect(page.Field("Jahresverbrauch")).ToHaveValueAsync("22.500");
        await page.ReloadAsync();
        await Expect(page.Offer(Avia)).ToContainTextAsync(euros);
    }

    [Fact]
    public async Task Back_undoes_the_last_field_and_the_other_commodity_keeps_its_figure()
    {
        var page = await OpenAsync("/");
        await page.Field("Jahresverbrauch").FillAsync("18000");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("18.000");

        await page.Field("Strom").CheckAsync();
        await Expect(page.Field("Jahresverbrauch")).ToHaveValueAsync("3500");
        await page.Field("Gas").CheckAsync();
        await Expect(page.Field("Jahresverbrauch")).ToHaveValueAsync("18000");

        await page.GoBackAsync();
        await Expect(page.Offer(Avia)).ToContainTextAsync(await AviaEurosAsync("4020", 18_000));
        await page.GoBackAsync();
        await Expect(page.Field("Jahresverbrauch")).ToHaveValueAsync("15000");
    }

    [Fact]
    public async Task A_gas_bonus_package_waits_while_electricity_shows()
    {
        var page = await OpenAsync("/?bonusPackage=10-days");

        await page.Field("Strom").CheckAsync();
        await Expect(page.Field("Bonuspaket")).ToHaveCountAsync(0);

        await page.Field("Gas").CheckAsync();
        await Expect(page.Field("Bonuspaket")).ToHaveValueAsync("10-days");
    }

    [Fact]
    public async Task What_is_typed_before_the_page_is_live_is_kept_with_its_focus()
    {
        var page = await NewVisitorAsync();
        var typed = new TaskCompletionSource();
        await page.RouteAsync("**/_blazor/negotiate*", async route =>
        {
            await typed.Task;
            await route.ContinueAsync();
        });

        await page.GotoAsync("/");
        await page.Field("Jahresverbrauch").FillAsync("12345");
        typed.SetResult();

        await Expect(page.Offer(Avia)).ToContainTextAsync(await AviaEurosAsync("4020", 12_345));
        await Expect(page.Field("Jahresverbrauch")).ToBeFocusedAsync();
        await Expect(page.GetByRole(AriaRole.Heading, new() { Level = 1 })).Not.ToHaveAttributeAsync("tabindex", "-1");
    }

    [Fact]
    public async Task A_stale_sheet_is_named_with_its_date_but_never_wins_and_has_its_total_only_side_by_side()
    {
        const string Goldgas = "goldgas-der-rabattierte";
        var total = await Site.EurosAsync(Request("4020", 15_000, ""), Goldgas);

        (await Site.TextAsync("/"))
            .Should()
            .Contain($"Am günstigsten ist {Avia}")
            .And.Contain("goldgas derRabattierte 19.11.2024, nicht aktuell")
            .And.NotContain(total);
        (await Site.CardsAsync("/")).Should().ContainSingle();
        (await Site.TextAsync($"/side-by-side?pick={Goldgas}&ownAmount=2500"))
            .Should()
            .MatchRegex($"{total} .* nicht aktuell")
            .And.NotContain("Gegenüber Ihrem Vertrag");
        (await Site.TextAsync("/?hideUnconfirmed=true")).Should().NotContain("derRabattierte");
        (await Site.TextAsync("/?commodity=electricity")).Should().Contain("kein aktuelles Angebot");
    }

    [Fact]
    public async Task An_unclear_number_gets_a_message_and_the_other_inputs_stay()
    {
        var page = await OpenAsync("/?postcode=8010");

        await page.Field("Jahresverbrauch").FillAsync("15,000");

        await Expect(page.Field("Jahresverbrauch"))
            .ToHaveAccessibleDescriptionAsync(new System.Text.RegularExpressions.Regex("verschieden lesen"));
        await Expect(page.Field("PLZ oder Ort")).ToHaveValueAsync("8010");
        await page.ShouldBeAccessibleAsync();
    }

    [Fact]
    public async Task A_current_contract_typed_gross_is_priced_like_its_net_prices()
    {
        var page = await OpenAsync("/");

        await page.Field("Preise").CheckAsync();
        await page.Field("Arbeitspreis").FillAsync("15,6");
        await page.Field("Grundpreis").FillAsync("6");
        await page.Field("Fällig").SelectOptionAsync("pro Monat");
        await Expect(page.Body()).ToContainTextAsync("mit oder ohne Umsatzsteuer?");
        await Expect(page.Offer("Ihr jetziger Vertrag")).ToHaveCountAsync(0);
        await page.Field("brutto").CheckAsync();

        var request = Request(
            "4020",
            15_000,
            """, "ownContract": {"workPriceCtPerKwh": 13, "baseFeeEurPerYear": 60}"""
        );
        await Expect(page.Offer("Ihr jetziger Vertrag"))
            .ToContainTextAsync(await Site.EurosAsync(request, "own-contract"));
        await Expect(page.Offer(Avia)).ToContainTextAsync("€ weniger");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("€ weniger im Jahr. Prognose");
    }

    [Fact]
    public async Task Without_a_bill_the_consumption_is_estimated_and_the_assumption_shown()
    {
        var page = await OpenAsync("/");

        await page.UnfoldAsync("Verbrauch schätzen");
        await page.Field("Wohnfläche").FillAsync("100");
        await page.Field("Personen").FillAsync("2");

        await Expect(page.Field("Jahresverbrauch")).ToHaveValueAsync("13600");
        await Expect(page.Body()).ToContainTextAsync("100 m² × 120 kWh");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("Verbrauch geschätzt");
    }

    [Fact]
    public async Task Any_other_period_can_rank_the_offers()
    {
        var page = await OpenAsync("/");

        await page.UnfoldAsync("Weitere Angaben");
        await page.Field("Eigener Zeitraum").CheckAsync();
        await page.Field("Lieferbeginn").FillAsync("15.3.2025");
        await page.Field("Monate").FillAsync("18");

        await Expect(page.Offer(Avia))
            .ToContainTextAsync(await AviaEurosAsync("4020", 15_000, """, "start": "2025-03-15", "months": 18"""));
    }

    [Fact]
    public async Task A_postcode_with_several_network_areas_asks_openly() =>
        await Expect((await OpenAsync("/?commodity=electricity&postcode=2100")).Field("Netzgebiet")).ToBeVisibleAsync();

    [Fact]
    public async Task The_switch_to_English_keeps_the_inputs()
    {
        var page = await OpenAsync("/");
        await page.Field("Jahresverbrauch").FillAsync("18000");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("18.000");

        await page.Link("English").ClickAsync();
        await Expect(page.Region("Result")).ToContainTextAsync("18,000");
        await page.WaitUntilLiveAsync();
        await page.Field("Electricity").CheckAsync();

        await Expect(page.Region("Result")).ToContainTextAsync("Electricity, 3,500");
    }

    [Theory]
    [InlineData("/?ownWorkPrice=79&ownBaseFee=60&postcode=8010", Phone)]
    [InlineData("/side-by-side?start=2025-01-01&months=36", Desktop)]
    [InlineData("/offer/goldgas-der-rabattierte?months=24", Phone)]
    [InlineData("/indices", Phone)]
    [InlineData("/indices/epex-at-base", Phone)]
    [InlineData("/imprint", Phone)]
    public async Task Axe_finds_nothing_in_light_or_dark(string path, int width) =>
        await (await OpenAsync(path, width)).ShouldBeAccessibleAsync();

    [Fact]
    public async Task The_API_page_shows_the_routes_without_asking_another_host()
    {
        var page = await NewVisitorAsync();

        await page.GotoAsync("/api/docs/");

        await Expect(page.Locator("body")).ToContainTextAsync("/api/v1/comparisons");
    }

    private static string Request(string postcode, int kwh, string more) =>
        $$"""{"commodity": "gas", "postcode": "{{postcode}}", "annualKwh": {{kwh}} {{more}} }""";

    private Task<string> AviaEurosAsync(string postcode, int kwh, string more = "") =>
        Site.EurosAsync(Request(postcode, kwh, more), "avia-erdgas-floater");
}
