using System.Text.RegularExpressions;
using ClosedXML.Excel;
using TariffCompare.Engine.Market;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class QuotePageTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    private const string GasOffer = "Gas: AVIA Hoffelner Erdgas Futures Floater";
    private const string Household = """{"commodity":"gas","postcode":"4020","annualKwh":15000}""";

    [Fact]
    public async Task An_issued_quote_outlives_a_new_index_value_and_repricing_shows_the_change()
    {
        var page = await OpenAsAsync(StaffRole.Sales, "/quotes");
        await page.Field("Name").FocusAsync();
        foreach (var text in new[] { "Test Kundin", "Musterweg 1", "4020", "Linz", "", "", "", "", "15.000" })
        {
            await page.Keyboard.InsertTextAsync(text);
            await page.Keyboard.PressAsync("Tab");
        }

        var total = await Site.TotalAsync(Household, "avia-erdgas-floater");
        await Expect(page.Region("Ergebnis für Gas")).ToContainTextAsync(total);
        await Expect(page.Region("Ergebnis für Gas")).Not.ToContainTextAsync("derRabattierte");
        await page.Button("Angebot ausstellen").PressAsync("Enter");
        await Expect(page.Region(GasOffer)).ToContainTextAsync(total);
        var (figures, pdf) = (
            await page.Region(GasOffer).InnerTextAsync(),
            TextOf(await page.DownloadAsync(page.Link("PDF herunterladen")))
        );
        pdf.Should()
            .ContainAll(
                (await page.Region(GasOffer).Locator("dd.big, tr.total td").AllInnerTextsAsync())
                    .Should()
                    .HaveCount(11)
                    .And.Subject.Select(Packed)
            );

        var newest = Site.Get<Snapshots>().Current.Market.Newest(IndexSeries.Cegh4Day)!;
        var admin = await OpenAsAsync(StaffRole.Admin, "/admin/import");
        await admin.Locator("#series").SelectOptionAsync("cegh-4day");
        await admin
            .Locator("#pasted")
            .FillAsync($"month,value\n{newest.Month:uuuu-MM},{decimal.Round(newest.Value) + 5}");
        await admin.Button("Vorschau").ClickAsync();
        await admin.GetByRole(AriaRole.Button, new() { Name = "speichern" }).ClickAsync();
        await Expect(admin.GetByRole(AriaRole.Status).Filter(new() { HasText = "espeichert" })).ToBeVisibleAsync();
        var newTotal = await Site.TotalAsync(Household, "avia-erdgas-floater");
        newTotal.Should().NotBe(total);

        await page.VisitAsync(page.Url);
        await Expect(page.Region(GasOffer)).ToHaveTextAsync(figures, new() { UseInnerText = true });
        TextOf(await page.DownloadAsync(page.Link("PDF herunterladen"))).Should().Be(pdf);

        await page.Button("Neu berechnen").ClickAsync();
        await page.Button("Angebot ausstellen").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Heading, new() { Level = 1 }))
            .ToHaveTextAsync(new Regex(@"^Angebot A-\d+-2$"));
        await Expect(page.Region("Änderungen seit"))
            .ToContainTextAsync(new Regex($"Gesamt brutto.*{total}.*{newTotal}.*CEGH", RegexOptions.Singleline));

        await page.Link("A-0").PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Heading, new() { NameRegex = new(@"^Angebot A-\d+$") }))
            .ToBeFocusedAsync();
    }

    [Fact]
    public async Task A_draft_survives_a_reload_and_an_unconfirmed_tariff_needs_the_sellers_word()
    {
        var page = await OpenAsAsync(StaffRole.Sales, "/quotes", Phone);
        await page.Field("Name").FillAsync("Test Stromkunde");
        await page.Field("Postleitzahl").FillAsync("4020");
        await page.Field("Gas und Strom").CheckAsync();
        await page.Locator("#gas-annualKwh").FillAsync("20000");
        await page.Field("Wäsche im Jahr").FillAsync("150");
        await page.Field("Tanken im Jahr").FillAsync("2500");
        await page.Locator("#electricity-annualKwh").FillAsync("3 500");
        await Expect(page.Region("Ergebnis für Strom")).ToContainTextAsync("Grundversorgung");
        await Expect(page.GetByText("Entwurf gespeichert")).ToBeVisibleAsync();
        await Expect(page).ToHaveURLAsync(new Regex(@"draft=\d+$"));

        await page.VisitAsync(page.Url);
        await Expect(page.Locator("#electricity-annualKwh")).ToHaveValueAsync("3 500");
        await Expect(page.GetByRole(AriaRole.Row, new() { Name = "am besten" }))
            .ToContainTextAsync(new Regex("Waschen und Tanken.*175,00", RegexOptions.Singleline));
        await page.Button("Angebot ausstellen").ClickAsync();
        await Expect(page.GetByText("Nicht ausgestellt")).ToContainTextAsync("Bestätigung der Konditionen");
        await page.ShouldBeAccessibleAsync();

        await page.Field("Ich bestätige, dass diese Konditionen noch gelten").CheckAsync();
        await page.Button("Angebot ausstellen").ClickAsync();
        await Expect(page.Region("Verlauf")).ToContainTextAsync("Bestätigt, dass die Konditionen noch gelten: AVIA");
        await page.ShouldBeAccessibleAsync();

        await page.Link("Neues Angebot").ClickAsync();
        await page.Field("Name").FillAsync("Test Anrufer");
        await Expect(page.GetByText("Entwurf gespeichert")).ToBeVisibleAsync();
        await page.Link("Neues Angebot").ClickAsync();
        await Expect(page.Field("Name")).ToBeEmptyAsync();
        await page.Link("Übersicht").ClickAsync();
        await page.Field("Alle").CheckAsync();
        await page.Link("Test Anrufer").ClickAsync();
        await page.Button("Verwerfen").ClickAsync();
        await page.Button("Ja, löschen").ClickAsync();
        await page.Field("Alle").CheckAsync();
        await Expect(page.Region("Angebote")).ToContainTextAsync("Test Stromkunde");
        await Expect(page.Link("Test Anrufer")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_figure_that_changed_unseen_stops_the_first_click_on_issue()
    {
        var draft = await Site.Get<QuoteDrafts>()
            .SaveAsync(Actor.CommandLine, null, Typed("Test Customer").ToDraft(Today));
        var page = await OpenAsAsync(StaffRole.Sales, $"/quotes?draft={draft.Id}");
        await Expect(page.Button("Verwerfen")).ToBeEnabledAsync();
        var newest = Site.Get<Snapshots>().Current.Market.Newest(IndexSeries.Cegh4Day)!;
        await Site.Get<FigureWriter>()
            .SaveAsync(Actor.CommandLine, FigureKind.IndexValue.Edit(newest, newest with { Value = newest.Value + 1 }));

        await page.Button("Angebot ausstellen").ClickAsync();
        await Expect(page.GetByText("Nicht ausgestellt")).ToContainTextAsync("Preise geändert");
        await page.Button("Angebot ausstellen").ClickAsync();
        await Expect(page.Region(GasOffer)).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_quote_is_found_exported_shared_accepted_and_erased()
    {
        const string Name = "=1+1 <b>Platzhalter</b>";
        await Site.IssueAsync(Typed("Someone Else"));
        var quote = await Site.IssueAsync(Typed(Name));
        var page = await OpenAsAsync(StaffRole.Sales, "/quotes/all");

        await page.Field("Suche").FillAsync("platzhalter");
        await Expect(page.GetByText("1 bis 1 von 1")).ToBeVisibleAsync();
        using var export = new XLWorkbook(new MemoryStream(await page.DownloadAsync(page.Button("Als Excel-Datei"))));
        var row = export.Worksheet(1).RowsUsed().Should().HaveCount(2).And.Subject.Last();
        (row.Cell(5).HasFormula, row.Cell(5).GetText(), row.Cell(12).GetValue<decimal>())
            .Should()
            .Be((false, Name, quote.TotalGross!.Value));

        var namesake = await Site.IssueAsync(Typed(Name));
        await page.Link(Name).ClickAsync();
        await page.Button("Link kopieren").ClickAsync();
        var customer = await NewVisitorAsync(Phone);
        await customer.GotoAsync(await page.Field("Adresse des Links").InputValueAsync());
        await Expect(customer.Body()).ToContainTextAsync(Name);
        await Expect(customer.Body()).ToContainTextAsync("unterschrieben zurück");

        await page.Field("Der Kunde hat den Risikohinweis zur Kenntnis genommen").CheckAsync();
        await page.Button("Angenommen").ClickAsync();
        await Expect(page.Body()).ToContainTextAsync("Risikohinweis bestätigt: 21.12.2026, 10:00");
        await customer.ReloadAsync();
        await Expect(customer.Body()).ToContainTextAsync("Sie haben dieses Angebot angenommen");
        await Expect(customer.Body()).Not.ToContainTextAsync("unterschrieben zurück");

        await page.UnfoldAsync("Kundendaten löschen");
        await page.Button("Endgültig löschen").ClickAsync();
        await Expect(page.Body()).Not.ToContainTextAsync("Platzhalter");
        await Expect(page.Link(namesake.Reference!)).ToBeVisibleAsync();
        (await customer.ReloadAsync())!.Status.Should().Be(404);
    }
}
