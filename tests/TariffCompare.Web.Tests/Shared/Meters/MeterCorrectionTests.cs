using System.Net;
using System.Text;

namespace TariffCompare.Web.Tests.Shared.Meters;

public class MeterCorrectionTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    private const string Community = "Monat;Gesamtverbrauch Strom [kWh];Restnetzbezug [kWh];Eigendeckung [kWh]";

    [Fact]
    public async Task The_reading_is_said_and_can_be_changed()
    {
        var page = await OpenAsync("/?commodity=electricity", Phone);
        var preview = page.Region("Inhalt der Datei");

        await DropAsync(page, Community);
        await Expect(preview).ToContainTextAsync("Spalte „Gesamtverbrauch Strom [kWh]“, kWh je Monat");
        await Expect(preview).ToContainTextAsync("Ergibt 3.600 kWh im Jahr");

        await page.Button("Nur zählen, was der Lieferant verrechnet").ClickAsync();
        await Expect(preview).ToContainTextAsync("Ergibt 2.400 kWh im Jahr");

        await page.UnfoldAsync("Falsch gelesen? Ändern");
        await page.ShouldBeAccessibleAsync();
        await page.Field("Einheit in der Datei").SelectOptionAsync("Wh");
        await Expect(preview).ToContainTextAsync("Spalte „Restnetzbezug [kWh]“, Wh je Monat");
    }

    [Fact]
    public async Task An_electricity_file_is_not_offered_for_gas()
    {
        var page = await OpenAsync("/?commodity=gas");

        await DropAsync(page, Community);

        await Expect(page.Region("Inhalt der Datei")).ToContainTextAsync("stammt von einem Stromzähler");
        await Expect(page.Button("Für Gas verwenden")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_post_that_never_arrives_is_reported()
    {
        var page = await OpenAsync("/?commodity=electricity");
        await page.RouteAsync("**/upload/*", route => route.FulfillAsync(new() { Status = 204 }));

        await DropAsync(page, Community);

        await Expect(page.GetByText("Die Übertragung ist abgebrochen")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task No_file_is_taken_that_no_page_waits_for()
    {
        using var response = await Site.Http.PostAsync("/upload/0123", new StringContent("file"));

        response.StatusCode.Should().Be(HttpStatusCode.NotFound);
    }

    private static async Task DropAsync(IPage page, string heading)
    {
        var months = Enumerable.Range(1, 12).Select(month => $"{month:00}.2025;300;200;100");
        var file = Encoding.UTF8.GetBytes(string.Join('\n', months.Prepend(heading)));
        await page.UnfoldAsync("Verbrauch schätzen oder einlesen");
        await page.Field("Woher kommt Ihr Verbrauch?").SelectOptionAsync("Smart-Meter-Datei");
        await page.Field("Datei Ihres Netzbetreibers")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "export.csv",
                    MimeType = "text/csv",
                    Buffer = file,
                }
            );
    }
}
