using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.Catalogue;
using TariffCompare.Web.Admin.PriceCheck;
using TariffCompare.Web.Tests.Sales;

namespace TariffCompare.Web.Tests.Admin;

/// <summary>The admin's pages with all 259 tariffs. Each test changes much, and so has a site of its own.</summary>
public sealed class WholeMarketTests(Chromium chromium) : OwnMarketTest(chromium)
{
    private ReferenceData Data => Site.Get<Snapshots>().Current;

    [Fact]
    public async Task The_catalogue_is_filtered_and_sorted_and_only_what_is_in_sight_is_retired()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/tariffs");
        await admin.Field("Auri, Auri One auswählen").CheckAsync();
        await admin.Field("Energieart").SelectOptionAsync("Gas");
        await admin.Field("Status").SelectOptionAsync("nicht aktuell");
        await admin.Field("Preisart").SelectOptionAsync("fix");
        await admin.Field("Quelle").SelectOptionAsync("energietarife-at");
        await Expect(admin.Body()).ToContainTextAsync("6 von 259 Tarifen");
        await admin.Field("Alle gefundenen auswählen").CheckAsync();
        await admin.Button("Auswahl einstellen (6)").ClickAsync();
        await admin.Button("Ja, einstellen").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("Kein Tarif passt.");
        Data.Tariffs.Where(tariff => tariff.RetiredOn is not null)
            .Should()
            .HaveCount(6)
            .And.OnlyContain(tariff => tariff.Commodity == Commodity.Gas);

        await admin.VisitAsync("/admin/tariffs?search=auri+one");
        await admin.ButtonFor("Bestätigen", "Auri, Auri One").ClickAsync();
        await Expect(admin.GetByRole(AriaRole.Dialog)).ToContainTextAsync("21,55 ct/kWh netto, 25,86 ct/kWh brutto");
        await admin.Button("Heute im Angebot: bestätigen").ClickAsync();
        await Expect(admin.GetByRole(AriaRole.Row, new() { Name = "Auri One" })).ToContainTextAsync("am 21.12.2026");
        await admin.VisitAsync("/admin/tariffs?commodity=gas&standing=current");
        await admin.GetByText("ct/kWh netto").ClickAsync();
        var today = new LocalDate(2026, 12, 21);
        var cheapest = Data
            .Catalogue.Of(Commodity.Gas)
            .Select(tariff => CatalogueEntry.Of(tariff, Data, today))
            .Where(entry => entry.Standing == TariffStanding.Current)
            .MinBy(entry => entry.WorkPrice!.Value.WorkPrice)!;
        await Expect(admin.Locator("tbody tr").First).ToContainTextAsync(cheapest.Tariff.Name);
        await admin.ShouldBeAccessibleAsync();
    }

    [Fact]
    public async Task The_price_check_keeps_its_list_while_the_market_date_moves()
    {
        var today = new LocalDate(2027, 1, 23);
        Site.Clock.Reset(Instant.FromUtc(2027, 1, 23, 9, 0));
        var drawn = PriceCheckList.Draw(Data, new Web.Shared.SellerOptions(), today).TariffsIn(Data);
        drawn.Count(tariff => tariff.Commodity == Commodity.Gas).Should().Be(16);
        drawn.Select(tariff => tariff.Id).Should().Contain("electricity-avia-hoffelner-sonnenstrom");
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/price-check", Phone);

        await admin.Button("Stimmt").DblClickAsync(new() { Delay = 20 });
        await Expect(admin.Body()).ToContainTextAsync($"1 von {drawn.Count} geprüft");
        var next = drawn[1..11].SelectMany(tariff => TariffSteps.Confirm(tariff, today));
        await Site.Get<FigureWriter>().SaveAsync(Actor.CommandLine, next);
        Data.Catalogue.IsCurrent(drawn[11], new LocalDate(2027, 2, 1)).Should().BeFalse();
        await admin.VisitAsync("/admin/price-check");

        await Expect(admin.Body()).ToContainTextAsync($"11 von {drawn.Count} geprüft");
        await Expect(admin.Region(drawn[11].Name)).ToBeVisibleAsync();
        await admin.Button("Korrigieren").ClickAsync();
        await admin.Field("Einmalig netto").FillAsync("5");
        await admin.ShouldBeAccessibleAsync();
        await admin.PreviewAndSaveAsync();
        await Expect(admin.Body()).ToContainTextAsync($"12 von {drawn.Count} geprüft");
        await admin.Button("Gibt es nicht mehr").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync($"13 von {drawn.Count} geprüft");

        Data.FindTariff(drawn[11].Id)!.Sheets.Select(sheet => sheet.Bonus?.Euros).Should().Equal(null, 5);
        Data.FindTariff(drawn[12].Id)!.RetiredOn.Should().Be(today);
    }

    [Fact]
    public async Task A_floater_on_an_added_series_is_priced_in_the_api()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/import");
        await admin.Link("Neuer Index").ClickAsync();
        await admin.Field("Name").FillAsync("Strom-Futures Österreich");
        await admin.Field("Energieart").SelectOptionAsync("Strom");
        await admin.Field("Einheit").SelectOptionAsync("ct/kWh");
        await admin.Field("Veröffentlicht bei").FillAsync("https://example.org/futures");
        await admin.Button("Speichern").ClickAsync();
        await admin.Link("Werte eintragen").ClickAsync();
        await admin.Field("Oder Zellen aus Excel einfügen").FillAsync("11/2026\t17,5\n12/2026\t18,25");
        await admin.PreviewAndSaveAsync();
        await Expect(admin.Body()).ToContainTextAsync("Gespeichert.");

        await admin.VisitAsync("/admin/new-tariff");
        await admin.Field("Name des Tarifs").FillAsync("Futures Floater");
        await admin.Field("Firma").FillAsync("Beispiel GmbH");
        await admin.Field("Energieart").SelectOptionAsync("Strom");
        await admin.Field("Art der Formel").SelectOptionAsync("index-floater");
        await admin.Field("Index").SelectOptionAsync("Strom-Futures Österreich");
        await admin.Field("Monate Versatz").FillAsync("1");
        await admin.Field("Faktor").FillAsync("1,1");
        await admin.Field("Aufschlag netto").FillAsync("2");
        await admin.Field("Grundpreis netto").FillAsync("4");
        await admin.Field("Fällig").SelectOptionAsync("pro Monat");
        await admin.PreviewAndSaveAsync();
        await Expect(admin.Body()).ToContainTextAsync("Gespeichert.");

        var answer = await Site.CompareAsync("""{"commodity": "electricity", "postcode": "4020", "annualKwh": 3500}""");
        var january = answer.OfferOf("futures-floater")["months"]![0]!;
        ((decimal?)january["workPriceCtPerKwh"], (string?)january["basis"]).Should().Be((22.075m, "published"));
        (await Site.Http.GetStringAsync("/indices/strom-futures-oesterreich")).Should().Contain("Futures Floater");
        var export = await ProgramRun.OfAsync(Site.Home, ["index", "export", "strom-futures-oesterreich"]);
        export.Output.Should().Be("month,value,basis\n2026-11,17.5,published\n2026-12,18.25,published\n");
    }

    [Fact]
    public async Task The_log_sums_up_a_change_of_all_listed_offers_and_undoes_it()
    {
        var before = FigureJson.Write(Data.Tariffs);
        var today = new LocalDate(2026, 12, 21);
        var draft = new SheetDraft(Data, "electricity-auri-one", editedDay: null, isSeenToday: true, today);
        draft.Form["sheet.pricing.workPrice"] = "22,5";
        var others = Data.Tariffs.Where(tariff => tariff.Listing is not null && tariff != draft.Stored);
        var edits = others
            .SelectMany(tariff => TariffSteps.Confirm(tariff, today))
            .Concat(FigureKind.Tariff.Edit(draft.Stored, draft.Read()));
        await Site.Get<FigureWriter>().SaveAsync(Actor.CommandLine, edits);

        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/log", Phone);
        var entry = admin.GetByRole(AriaRole.Article).Filter(new() { HasText = "1 geändert, 252 bestätigt" });
        await Expect(entry.GetByRole(AriaRole.Row, new() { Name = "Arbeitspreis netto" }))
            .ToContainTextAsync("21,55 ct/kWh 22,5 ct/kWh");
        await admin.ShouldBeAccessibleAsync();
        await entry.GetByRole(AriaRole.Button, new() { Name = "Rückgängig" }).ClickAsync();

        await Expect(admin.Body()).ToContainTextAsync("ist rückgängig gemacht");
        FigureJson.Write(Data.Tariffs).Should().Be(before);
    }
}
