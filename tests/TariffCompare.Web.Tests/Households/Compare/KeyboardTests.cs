using System.Text;
using TariffCompare.Web.Tests.Households.Questions;

namespace TariffCompare.Web.Tests.Households.Compare;

/// <summary>The focus is never dropped or taken away, and the arrow keys reach every choice.</summary>
public class KeyboardTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    private const string Source = "Woher kommt Ihr Verbrauch?";

    [Fact]
    public async Task A_button_that_goes_away_hands_on_the_focus()
    {
        var page = await OpenAsync("/?annualKwh=1400");

        await page.Button("Als m³ umrechnen").PressAsync("Enter");
        await Expect(page.Field("Umrechnungsfaktor")).ToBeFocusedAsync();

        await page.Field("Jahresverbrauch").FillAsync("20000");
        await page.GetByRole(AriaRole.Button, new() { Name = "Wieder mit" }).PressAsync("Enter");
        await Expect(page.Field(Source)).ToBeFocusedAsync();

        await page.Button("Werte entfernen").PressAsync("Space");
        await Expect(page.Button("Werte entfernen")).ToHaveCountAsync(0);
        await Expect(page.Field(Source)).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData("Für Gas verwenden")]
    [InlineData("Verwerfen")]
    public async Task Leaving_a_file_s_preview_returns_to_its_field(string button)
    {
        var page = await OpenAsync("/?usage.source=file");
        var field = page.Field("Datei Ihres Netzbetreibers");
        await field.SetInputFilesAsync(
            new FilePayload
            {
                Name = "export.csv",
                MimeType = "text/csv",
                Buffer = Encoding.UTF8.GetBytes("Monat;Verbrauch [kWh]\n01.2025;2800\n02.2025;2300\n03.2025;1700"),
            }
        );
        await Expect(page.Button(button)).ToBeVisibleAsync();
        await Expect(page.GetByRole(AriaRole.Progressbar)).ToHaveCountAsync(0);

        await page.Button(button).PressAsync("Enter");

        await Expect(page.Region("Inhalt der Datei")).ToHaveCountAsync(0);
        await Expect(field).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Links_lead_the_focus_to_the_new_answer_or_heading()
    {
        var page = await OpenAsync("/questions/range?period=back");

        await page.Link("Für die nächsten 12 Monate ansehen").PressAsync("Enter");
        await Expect(page.Region("Ergebnis")).ToBeFocusedAsync();

        await page.Link("Und nach dem ersten Jahr?").PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Heading, new() { Name = "Und nach dem ersten Jahr?" })).ToBeFocusedAsync();
    }

    [Fact]
    public async Task The_arrow_keys_get_through_all_rivals()
    {
        var page = await OpenAsync($"/questions/market?{QuestionPageTests.AllSheets}");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("goldgas");

        foreach (var next in (string[])["Graz Erdgas Flex Cap", "LINZ AG Erdgas FLOAT"])
        {
            await page.Field("Verglichen mit").PressAsync("ArrowDown");
            await Expect(page.Region("Ergebnis")).ToContainTextAsync(next);
        }
    }
}
