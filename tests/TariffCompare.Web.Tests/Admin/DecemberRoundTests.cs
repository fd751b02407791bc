using ClosedXML.Excel;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Admin.Catalogue;
using TariffCompare.Web.Admin.PriceCheck;
using TariffCompare.Web.Shared;
using TariffCompare.Web.Tests.Sales;

namespace TariffCompare.Web.Tests.Admin;

public sealed class DecemberRoundTests(Chromium chromium) : OwnMarketTest(chromium)
{
    private static readonly LocalDate Today = new(2026, 12, 23);

    [Fact]
    public async Task A_whole_round_with_its_January_ends_and_stays_done_until_the_23rd()
    {
        Site.Clock.Reset(Instant.FromUtc(2026, 12, 23, 9, 0));
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin");
        await Expect(admin.Body()).ToContainTextAsync("Noch offen: 5 von 5 Schritten.");

        await RetireStaleOwnTariffsAsync(admin);
        await admin.Button("Jetzt abrufen").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("Energy-Charts ist nicht erreichbar. Noch nie gelungen.");
        await admin.Series("CEGH-Vier-Tage-Mittel").GetByLabel("Wert").FillAsync("85");
        await admin.Series("EPEX Spot AT Base").GetByLabel("Wert").FillAsync("260");
        await admin.PreviewAndSaveAsync();
        await Expect(admin.Body()).ToContainTextAsync("Noch offen: 2 von 5 Schritten.");
        await CheckPricesAsync(admin);
        await EnterJanuaryAsync(admin);

        Site.Clock.Reset(Instant.FromUtc(2027, 1, 22, 9, 0));
        await admin.Link("Monatsrunde").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("Alles erledigt bis zum 23.01.2027.");
        var answer = await Site.CompareAsync(
            """{"commodity": "gas", "postcode": "7000", "annualKwh": 10000, "start": "2027-01-01"}"""
        );
        var usageAndMeter = Site.Get<Snapshots>()
            .Current.Charges.All.Where(row =>
                row is { Area: "Burgenland", Commodity: Commodity.Gas, ValidTo.Year: 2026 } && row.Name != "flat"
            )
            .Sum(row => row.Zones[0].Value * (row.Name == "usage" ? 100 : 1));
        ((decimal?)answer.Items("offers").First()["networkNet"]).Should().Be(72 + usageAndMeter);
    }

    private static async Task RetireStaleOwnTariffsAsync(IPage admin)
    {
        await admin.VisitAsync("/admin/tariffs?search=hoffelner&standing=lastSeen");
        await admin.Field("Alle gefundenen auswählen").CheckAsync();
        await admin.Button("Auswahl einstellen (5)").ClickAsync();
        await admin.Button("Ja, einstellen").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("Kein Tarif passt.");
        await admin.Link("Monatsrunde").ClickAsync();
    }

    private static async Task EnterJanuaryAsync(IPage admin)
    {
        await admin.Link("Sätze eintragen").ClickAsync();
        await admin.Field("Netzgebiet oder Abgaben").SelectOptionAsync("Gas: Abgaben");
        await admin.Button("Leere Felder: unverändert").ClickAsync();
        await admin.Button("Speichern").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("Gespeichert.");

        var template = await admin.APIRequest.GetAsync(
            (await admin.Link("Vorlage für 2027").GetAttributeAsync("href"))!
        );
        var file = new FilePayload
        {
            Name = "2027.xlsx",
            MimeType = "application/octet-stream",
            Buffer = FilledIn(await template.BodyAsync()),
        };
        await admin.Field("Datei").SetInputFilesAsync(file);
        var preview = admin.Region("Vorschau");
        await Expect(preview.GetByRole(AriaRole.Row, new() { Name = "Gas: Burgenland, Netzpauschale" }))
            .ToContainTextAsync("+20 %");
        await admin.ShouldBeAccessibleAsync();
        await preview.GetByRole(AriaRole.Button, new() { Name = "Speichern" }).ClickAsync();
        await Expect(admin.Region("Alle Sätze in einer Datei")).ToContainTextAsync("Gespeichert.");
    }

    /// <summary>Last year's rates, but for the first flat fee.</summary>
    private static byte[] FilledIn(byte[] template)
    {
        using var book = new XLWorkbook(new MemoryStream(template));
        var rows = book.Worksheet(1).RowsUsed().Skip(1).ToList();
        foreach (var row in rows)
        {
            row.Cell("J").Value = row.Cell("I").Value;
        }

        rows[0].Cell("J").Value = 72;
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    // All but the first and the last are confirmed past the page, which keeps the test short.
    private async Task CheckPricesAsync(IPage admin)
    {
        var data = Site.Get<Snapshots>().Current;
        var drawn = PriceCheckList.Draw(data, new SellerOptions(), Today).TariffsIn(data);
        await admin.Link("Preise prüfen").ClickAsync();
        await admin.Button("Stimmt").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("ist bestätigt.");
        await Site.Get<FigureWriter>()
            .SaveAsync(Actor.CommandLine, drawn[1..^1].SelectMany(tariff => TariffSteps.Confirm(tariff, Today)));
        await admin.Link("Monatsrunde").ClickAsync();
        await admin.Link("Weiter prüfen (1 offen)").ClickAsync();
        await admin.Button("Stimmt").ClickAsync();
        await admin.Link("Zur Monatsrunde").ClickAsync();
    }
}
