using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.Catalogue;
using TariffCompare.Web.Admin.Charges;
using TariffCompare.Web.Tests.Sales;

namespace TariffCompare.Web.Tests.Admin;

public class CatalogueTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    [Fact]
    public void The_forms_hold_every_field_of_every_shipped_tariff_and_charge()
    {
        // 3.50 and 3.5 are the same price.
        static string Plain<T>(T figure) =>
            System.Text.RegularExpressions.Regex.Replace(
                FigureJson.Write(figure),
                @"(?<=:\d+)(\.\d*[1-9]|)\.?0*(?=[,}])",
                "$1"
            );
        static void ShouldMatch<T>(T read, T shipped) => Plain(read).Should().Be(Plain(shipped));
        var data = FrozenFigures.Market.Data;

        foreach (var tariff in data.Tariffs)
        {
            var inputs = new TariffForm(data, isListed: tariff.Listing is not null);
            ShouldMatch(inputs.Read(inputs.Fill(tariff, tariff.Sheets[0]), tariff.Id, new(2026, 12, 21)), tariff);
        }

        foreach (var charge in data.Charges.All)
        {
            var editor = new ChargeForm(data);
            editor.Fill(charge);
            ShouldMatch(editor.Read(), charge with { Source = "admin" });
        }
    }

    [Theory]
    [InlineData(73, 80, null, true)]
    [InlineData(74, 80, null, false)]
    [InlineData(63, 80, 10, true)]
    [InlineData(64, 80, 10, false)]
    [InlineData(355, null, 10, true)]
    [InlineData(356, null, 10, false)]
    public void Free_days_a_tier_and_a_package_may_not_give_more_than_everything(
        int freeDays,
        int? percent,
        int? packageDays,
        bool isTaken
    )
    {
        var tariff = FrozenFigures.Sheets.Data.FindTariff("avia-erdgas-floater")!;
        var inputs = new TariffForm(FrozenFigures.Sheets.Data, isListed: false);
        var form = inputs.Fill(
            tariff,
            tariff.Sheets[0] with
            {
                Discount = new() { FreeDays = freeDays, Tiers = percent is { } off ? [new(0, null, off)] : [] },
                BonusPackages = packageDays is { } days
                    ?
                    [
                        .. tariff
                            .Sheets[0]
                            .BonusPackages.Select((package, index) => package with { FreeDays = days - index }),
                    ]
                    : [],
            }
        );

        var read = inputs.Read(form, tariff.Id, new(2026, 12, 21));

        (read is not null, form.Errors.ContainsKey("sheet.discount.freeDays")).Should().Be((isTaken, !isTaken));
    }

    [Fact]
    public async Task A_seventh_tariff_is_added_given_a_new_sheet_and_retired_through_the_pages()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/tariffs");
        await admin.Link("Neuer Tarif").ClickAsync();
        await admin.Field("Name des Tarifs").FillAsync("Grüngas <b>Fix</b>");
        await admin.Field("Energieart").SelectOptionAsync("Gas");
        await admin.Field("Firma").First.FillAsync("Beispiel GmbH");
        await admin.Field("Arbeitspreis netto").FillAsync("3,5");
        await admin.Button("Vorschau").ClickAsync();
        await Expect(admin.GetByRole(AriaRole.Alert))
            .ToContainTextAsync("markierten Felder: Grundpreis › Grundpreis netto; Grundpreis › Fällig.");
        await Expect(admin.Body().Locator("input, select")).ToHaveCountAsync(10);

        await admin.Field("Grundpreis netto").FillAsync("48");
        await admin.Field("Fällig").SelectOptionAsync("pro Jahr");
        await admin.SaveDoubtedAsync();
        await admin.Link("Zum Tarif").ClickAsync();

        var household = await OpenAsync("/");
        await Expect(household.Region("Ergebnis")).ToContainTextAsync("Am günstigsten ist Grüngas <b>Fix</b>");

        await admin.Link("Neues Preisblatt").ClickAsync();
        await admin.Field("Arbeitspreis netto").FillAsync("4.25");
        await admin.Field("Gültig ab").FillAsync("21.12.2026");
        await admin.Button("Vorschau").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("An diesem Tag beginnt schon ein Preisblatt.");
        await admin.Field("Gültig ab").FillAsync("1.2.2027");
        await admin.PreviewAndSaveAsync();
        await admin.Link("Zum Tarif").ClickAsync();
        (
            await FirstPriceAsync("gruengas-b-fix-b", "2027-01-31"),
            await FirstPriceAsync("gruengas-b-fix-b", "2027-02-01")
        )
            .Should()
            .Be((3.5m, 4.25m));

        await admin.Button("Nicht mehr im Angebot: einstellen").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("eingestellt ab");
        await household.ReloadAsync();
        await Expect(household.Region("Für Sie nicht verfügbar")).ToContainTextAsync("Grüngas");
    }

    [Fact]
    public async Task A_published_price_beats_the_formula_and_a_confirmation_reaches_the_offer()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/tariffs/linz-erdgas-float", Phone);

        await admin.Field("Monat").FillAsync("01/2027");
        await admin.Field("Arbeitspreis netto").FillAsync("9.876");
        await admin.PreviewAndSaveAsync();
        await Expect(admin.Body()).ToContainTextAsync("Jänner 2027: 9,8760");
        await admin.Button("Heute im Angebot: bestätigen").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("gesehen am 21.12.2026");

        var offer = (await Site.CompareAsync(Request("2027-01-01"))).OfferOf("linz-erdgas-float");
        (
            (bool?)offer["confirmed"],
            (string?)offer["months"]![0]!["basis"],
            (decimal?)offer["months"]![0]!["workPriceCtPerKwh"]
        )
            .Should()
            .Be((true, "published", 9.876m));
        await admin.ShouldBeAccessibleAsync();
    }

    [Fact]
    public async Task Saving_again_after_a_conflict_keeps_the_other_admins_fields()
    {
        const string Id = "avia-naturstrom-floater";
        var snapshots = Site.Get<Snapshots>();
        var seen = snapshots.Current.FindTariff(Id)!;
        var sheet = seen.Sheets[0];
        var admin = await OpenAsAsync(StaffRole.Admin, $"/admin/tariffs/{Id}/sheets/{sheet.ValidFrom:uuuu-MM-dd}");
        await admin.Field("Name des Tarifs").FillAsync("Umbenannt");
        var theirs = seen with
        {
            Supplier = seen.Supplier with { Phone = "0732 1234" },
            Sheets = [sheet with { BaseFee = sheet.BaseFee with { Amount = 4.2m } }],
        };
        await Site.Get<FigureWriter>().SaveAsync(Actor.CommandLine, FigureKind.Tariff.Edit(seen, theirs));

        await admin.PreviewAndSaveAsync();
        await Expect(admin.GetByRole(AriaRole.Alert)).ToContainTextAsync("wurde inzwischen geändert");
        await admin.PreviewAndSaveAsync();
        await Expect(admin.Body()).ToContainTextAsync("Gespeichert.");

        var saved = snapshots.Current.FindTariff(Id)!;
        (saved.Name, saved.Supplier.Phone, saved.Sheets[0].BaseFee.Amount)
            .Should()
            .Be(("Umbenannt", "0732 1234", 4.2m));
    }

    [Fact]
    public async Task Next_Januarys_network_charges_are_entered_in_one_form()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/charges?group=gas/burgenland");
        await admin.Field("Netzpauschale").FillAsync("72");
        await admin.Field("Messentgelt").FillAsync("18,00 €");
        await admin.Field("Netznutzung").FillAsync("3.125");
        await admin.Button("Speichern").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("Gespeichert.");

        var offer = (
            await Site.CompareAsync("""{"commodity": "gas", "postcode": "7000", "annualKwh": 10000}""")
        ).OfferOf("graz-flex-cap");
        ((decimal?)offer["networkNet"]).Should().Be(72 + 18 + 312.50m);
        await admin.ShouldBeAccessibleAsync();
    }

    [Fact]
    public async Task A_rate_far_from_the_last_is_asked_about_and_outlives_a_reload()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/charges");
        await admin.Field("Netzgebiet oder Abgaben").SelectOptionAsync("Gas: Tirol");
        await Expect(admin).ToHaveURLAsync(new System.Text.RegularExpressions.Regex("tirol$"));

        await admin.Field("Netzpauschale").FillAsync("600");
        await admin.Field("Netzpauschale").PressAsync("Enter");
        await Expect(admin.GetByRole(AriaRole.Alert)).ToContainTextAsync("Weit weg vom bisherigen Satz: Netzpauschale");
        await admin.ReloadAsync();

        await Expect(admin.Body()).ToContainTextAsync("noch nicht gespeichert");
        await Expect(admin.Field("Netzgebiet oder Abgaben")).ToHaveValueAsync("gas/tirol");
        await Expect(admin.Field("Netzpauschale")).ToHaveValueAsync("600");
        await admin.Button("Speichern").ClickAsync();
        await admin.Button("Trotzdem speichern").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("Gespeichert.");
    }

    [Fact]
    public async Task A_half_typed_sheet_outlives_a_change_of_language_until_it_is_discarded()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/new-tariff");
        await admin.Field("Name des Tarifs").FillAsync("Entwurf");
        await admin.WaitForFunctionAsync("() => JSON.stringify(sessionStorage).includes('Entwurf')");

        await admin.Link("English").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("not saved yet");
        var name = admin.Locator("[name='tariff.name']");
        await Expect(name).ToHaveValueAsync("Entwurf");

        await admin.Button("Discard").ClickAsync();
        await Expect(name).ToHaveValueAsync("");
        await admin.WaitForFunctionAsync("() => !JSON.stringify(sessionStorage).includes('Entwurf')");
    }

    [Fact]
    public async Task A_second_row_of_a_new_levy_does_not_replace_the_first()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/charges/row");
        ILocator Input(string name) => admin.Locator($"[name='charge.{name}']");
        await Input("commodity").SelectOptionAsync("Strom");
        await Input("kind").SelectOptionAsync("Abgabe");
        await Input("name").FillAsync("Beispielabgabe");
        await Input("unit").SelectOptionAsync(new SelectOptionValue { Index = 1 });
        foreach (var (year, rate) in ((string, string)[])[("2026", "0"), ("2027", "1")])
        {
            await Input("validFrom").FillAsync($"1.1.{year}");
            await Input("validTo").FillAsync($"31.12.{year}");
            await Input("zones.0.value").FillAsync(rate);
            await admin.Button("Speichern").ClickAsync();
            await Expect(admin.Locator(".outcome")).ToBeFocusedAsync();
        }

        await admin.Link("Zur Übersicht").ClickAsync();
        await Expect(admin.GetByRole(AriaRole.Row, new() { Name = "Beispielabgabe" })).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task The_largest_sheet_form_is_accessible_on_a_phone() =>
        await (
            await OpenAsAsync(StaffRole.Admin, "/admin/tariffs/goldgas-der-rabattierte/sheets/new", Phone)
        ).ShouldBeAccessibleAsync();

    private static string Request(string start) =>
        $$"""{"commodity": "gas", "postcode": "4020", "annualKwh": 15000, "start": "{{start}}"}""";

    private async Task<decimal> FirstPriceAsync(string tariff, string start) =>
        (decimal)(await Site.CompareAsync(Request(start))).OfferOf(tariff)["months"]![0]!["workPriceCtPerKwh"]!;
}
