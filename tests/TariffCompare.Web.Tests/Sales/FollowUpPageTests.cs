using ClosedXML.Excel;
using MimeKit;
using TariffCompare.Store.Users;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class FollowUpPageTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    private const string Note = "=1+1 <b>Kessel</b>\nzweite Zeile";

    [Fact]
    public async Task Without_a_mail_server_a_quote_is_drafted_noted_called_back_declined_and_copied()
    {
        var quote = await Site.IssueAsync(Typed("Test Zögernd"));
        var page = await OpenAsAsync(StaffRole.Sales, $"/quotes/{quote.Id}");
        await page.Button("Per E-Mail").ClickAsync();
        await page.Field("An").FillAsync("kunde@example.org");
        var file = await page.DownloadAsync(page.Button("Im Mailprogramm öffnen"));
        (await MimeMessage.LoadAsync(new MemoryStream(file))).TextBody.Should().Contain($"{Site.Url}/q/");
        await Expect(page.Region("Verlauf")).ToContainTextAsync("für das Mailprogramm gespeichert");

        await page.Field("Notiz").FillAsync(Note);
        await page.Field("Rückruf am").FillAsync("21.12.2026");
        await page.Button("Speichern").ClickAsync();
        await Expect(page.Region("Nachfassen").GetByRole(AriaRole.Listitem)).ToContainTextAsync(Note);
        await page.Link("Übersicht").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Row, new() { Name = "Test Zögernd" }))
            .ToContainTextAsync("Rückruf am 21.12.2026");
        using var export = new XLWorkbook(new MemoryStream(await page.DownloadAsync(page.Button("Als Excel-Datei"))));
        var notes = export.Worksheet(1).Cell(2, 20);
        (notes.HasFormula, notes.GetText()).Should().Be((false, Note));
        await page.Field("Nur meine").CheckAsync();
        await Expect(page.Body()).ToContainTextAsync("Bei keinem Angebot ist heute etwas zu tun");

        await page.VisitAsync($"/quotes/{quote.Id}");
        await page.Button("Abgelehnt").ClickAsync();
        await page.Field("Grund der Ablehnung").SelectOptionAsync("Zu teuer");
        await page.Button("Als abgelehnt vermerken").ClickAsync();
        await Expect(page.Region("Antwort des Kunden")).ToContainTextAsync("Grund der Ablehnung: Zu teuer");
        await page.Button("Angebot kopieren").ClickAsync();
        await Expect(page.Field("Name")).ToHaveValueAsync("Test Zögernd");

        await page.VisitAsync("/quotes/all?view=months");
        await page.ShouldBeAccessibleAsync();
        await Expect(page.GetByRole(AriaRole.Row, new() { Name = "Dez" }).GetByRole(AriaRole.Cell))
            .ToHaveTextAsync(["Dez 26", "1", "0", "1"]);
    }

    [Fact]
    public async Task A_request_is_found_by_the_search_and_erased()
    {
        await Site.SubmitAsync(
            "/offer/avia-erdgas-floater/request",
            "name=Test Rückzieher",
            "phone=0664 1234567",
            "consent=true"
        );
        var page = await OpenAsAsync(StaffRole.Sales, "/quotes/all?view=all");

        await page.Field("Suche").FillAsync("rueckzieher");
        await page.ButtonFor("Löschen", "Test Rückzieher").ClickAsync();
        await page.Button("Endgültig löschen").ClickAsync();

        await Expect(page.Region("Neue Anfragen")).ToContainTextAsync("Die Anfrage wurde gelöscht");
        (await Site.WaitingAsync("")).Should().BeEmpty();
    }
}
