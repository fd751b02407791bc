using System.Text;
using System.Text.RegularExpressions;
using TariffCompare.Store.Users;

namespace TariffCompare.Web.Tests.Admin;

public class MonthlyRoundTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    [Fact]
    public async Task An_admin_enters_four_settlement_prices_and_a_household_sees_the_published_price()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin", Phone);
        await admin.UnfoldAsync("Weitere Indizes");
        await admin.Series("CEGH-Vier-Tage-Mittel").GetByLabel("Monat").FillAsync("Jänner 2027");
        await admin.UnfoldAsync("Aus den vier Abrechnungspreisen");
        foreach (
            var (day, price) in new[]
            {
                ("01.12.2026", "80"),
                ("08.12.2026", "81,5"),
                ("15.12.2026", "82.25"),
                ("22.12.2026", "83,25"),
            }
        )
        {
            await admin.Field(day).FillAsync(price);
        }

        await admin.Button("Vorschau").ClickAsync();
        await Expect(admin.GetByRole(AriaRole.Row, new() { Name = "Erdgas Futures Floater" }))
            .ToContainTextAsync("9,5250");
        await admin.ShouldBeAccessibleAsync();
        await admin.Button("Speichern").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("Gespeichert.");

        var household = await OpenAsync("/offer/avia-erdgas-floater");
        await Expect(household.Locator("details").First).ToContainTextAsync("81,75 ÷ 10 + 1,35 = 9,5250");
        await Expect(household.Locator("details").First).ToContainTextAsync("veröffentlicht");
    }

    [Fact]
    public async Task A_value_in_the_wrong_unit_needs_a_second_yes()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin");

        await EnterAsync(admin, "CEGH-Monatsmittel", "11/2026", "8,9");

        await Expect(admin.Body()).ToContainTextAsync("ct/kWh statt EUR/MWh?");
        await Expect(admin.Button("Speichern")).ToBeDisabledAsync();
        await admin.GetByLabel("Ich habe die auffälligen Werte geprüft").CheckAsync();
        await Expect(admin.Button("Speichern")).ToBeEnabledAsync();
    }

    [Fact]
    public async Task The_message_names_the_index_whose_value_cannot_be_read()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin");

        await EnterAsync(admin, "EGIX", "12/2026", "viel");

        await Expect(admin.GetByRole(AriaRole.Alert)).ToContainTextAsync("markierten Felder: EGIX.");
    }

    [Fact]
    public async Task The_second_admin_is_told_and_the_first_ones_change_can_be_undone()
    {
        var (first, second) = (
            await OpenAsAsync(StaffRole.Admin, "/admin"),
            await OpenAsAsync(StaffRole.Admin, "/admin")
        );
        await EnterAsync(first, "EGIX", "12/2026", "90");
        await EnterAsync(second, "EGIX", "12/2026", "91");

        await first.Button("Speichern").ClickAsync();
        await Expect(first.Body()).ToContainTextAsync("Gespeichert.");
        await second.Button("Speichern").ClickAsync();
        await Expect(second.GetByRole(AriaRole.Alert)).ToContainTextAsync("Jetzt gilt: 90,00");
        await Expect(second.Series("EGIX").GetByLabel("Wert")).ToHaveValueAsync("91");

        await second.Link("Protokoll").ClickAsync();
        await second
            .GetByRole(AriaRole.Article)
            .Filter(new() { HasText = "EGIX" })
            .GetByRole(AriaRole.Button, new() { Name = "Rückgängig" })
            .ClickAsync();
        await Expect(second.Body()).ToContainTextAsync("ist rückgängig gemacht");
        await second.ShouldBeAccessibleAsync();
        (await Site.Http.GetStringAsync("/indices/egix")).Should().NotContain("90,00");
    }

    [Fact]
    public async Task A_bad_file_names_its_row_and_pasted_hours_and_a_good_file_are_previewed()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/import", Phone);
        Task UploadAsync(string text) =>
            admin
                .Field("Datei")
                .SetInputFilesAsync(
                    new FilePayload
                    {
                        Name = "values.csv",
                        MimeType = "text/csv",
                        Buffer = Encoding.Latin1.GetBytes(text),
                    }
                );
        await admin.Field("Index").SelectOptionAsync("EPEX Spot AT Base");

        await admin.Field("Datei").FocusAsync();
        await UploadAsync("Monat;Wert\nJän.26;140\nFeb.26;viel");
        await Expect(admin.Body()).ToContainTextAsync("Zeile 3");
        await Expect(admin.Field("Datei")).ToBeFocusedAsync();

        // More than one message to the server can hold. Filling so many lines in would stall the browser.
        var hours = Enumerable.Range(0, 80 * 24).Select(hour => new LocalDateTime(2026, 6, 1, 0, 0).PlusHours(hour));
        await admin
            .Field("Oder Zellen aus Excel einfügen")
            .EvaluateAsync(
                "(field, text) => field.value = text",
                string.Join('\n', hours.Select(hour => $"{hour:dd.MM.uuuu HH:mm}\t101,50"))
            );
        await admin.Button("Vorschau").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("0 neu, 2 geändert");
        await Expect(admin.Body()).ToContainTextAsync("Unvollständig und daher ausgelassen: Aug 26");

        await UploadAsync("Strompreise\n\nMonat;Wert\nJän.26;140,25");
        await Expect(admin.Body()).ToContainTextAsync("0 neu, 1 geändert");
        await admin.ShouldBeAccessibleAsync();
        await admin.Button("Speichern").ClickAsync();
        await Expect(admin.Body()).ToContainTextAsync("Gespeichert.");
        (await Site.Http.GetStringAsync("/indices/epex-at-base")).Should().Contain("140,25").And.NotContain("101,50");
    }

    [Fact]
    public async Task Lines_pasted_from_a_letter_are_previewed()
    {
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/import");
        await admin.Field("Index").SelectOptionAsync("EGIX");

        await admin.Field("Oder Zellen aus Excel einfügen").FillAsync("Jänner 2026: 34,125\nFeber 2026: 35,625");
        await admin.Button("Vorschau").ClickAsync();

        await Expect(admin.Region("Vorschau"))
            .ToContainTextAsync(new Regex(@"Jänner\s2026.*34,125.*Februar\s2026.*35,625", RegexOptions.Singleline));
    }

    private static async Task EnterAsync(IPage page, string series, string month, string value)
    {
        await page.UnfoldAsync("Weitere Indizes");
        await page.Series(series).GetByLabel("Monat").FillAsync(month);
        await page.Series(series).GetByLabel("Wert").FillAsync(value);
        await page.Button("Vorschau").ClickAsync();
    }
}
