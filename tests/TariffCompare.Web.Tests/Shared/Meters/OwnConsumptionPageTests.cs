using System.Net;
using System.Text;
using ClosedXML.Excel;
using TariffCompare.Files.Figures;
using TariffCompare.Web.Households.Inputs;
using TariffCompare.Web.Households.Verdicts;
using TariffCompare.Web.Households.Workbooks;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Tests.Shared.Meters;

public class OwnConsumptionPageTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    private const string Classic = "avia-classic-strom-floater";
    private const string Household = """ "commodity": "electricity", "postcode": "4020", "annualKwh": 6000 """;
    private const string Query = "?commodity=electricity&monthlyKwh=1100+900+650+350+200+150+150+150+200+400+750+1000";

    private static readonly int[] Months = [1100, 900, 650, 350, 200, 150, 150, 150, 200, 400, 750, 1000];

    [Fact]
    public async Task A_dropped_file_is_shown_first_and_then_changes_the_totals()
    {
        var page = await OpenAsync("/?commodity=electricity", Phone);
        var realMonths = string.Join(',', Months.Select((kwh, i) => $"\"2027-{i + 1:00}\": {kwh}"));
        var (yearly, monthly) = (
            await Site.TotalAsync($"{{{Household}}}", Classic),
            await Site.TotalAsync($$"""{ {{Household}}, "monthlyKwh": { {{realMonths}} } }""", Classic)
        );
        await page.UnfoldAsync("Verbrauch schätzen oder einlesen");
        await page.Field("Woher kommt Ihr Verbrauch?").SelectOptionAsync("Smart-Meter-Datei");

        await DropAsync(page, "Einspeisung [kWh]");
        await Expect(page.Region("Inhalt der Datei")).ToContainTextAsync("Das ist Einspeisung");
        await Expect(page.Button("Für Strom verwenden")).ToHaveCountAsync(0);

        await DropAsync(page, "Verbrauch [kWh]");
        await Expect(page.Region("Inhalt der Datei")).ToContainTextAsync("Ergibt 6.000 kWh im Jahr");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("3.500 kWh");
        await page.ShouldBeAccessibleAsync();

        await page.Button("Für Strom verwenden").ClickAsync();
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("6.000 kWh");
        await Expect(page.Field("Jahresverbrauch")).ToHaveValueAsync("6000");
        await Expect(page).ToHaveURLAsync(new System.Text.RegularExpressions.Regex("monthlyKwh"));
        await page.ReloadAsync();
        await page.Link("Preisblätter nebeneinander").ClickAsync();
        await Expect(page.Region("Jahres- oder Monatsrechnung?")).ToContainTextAsync(yearly);
        await Expect(page.Region("Jahres- oder Monatsrechnung?")).ToContainTextAsync(monthly);
    }

    [Fact]
    public async Task Cubic_metres_typed_as_kwh_get_a_hint_and_are_converted()
    {
        var page = await OpenAsync("/");

        await page.Field("Jahresverbrauch").FillAsync("1400");
        await page.Button("Als m³ umrechnen").ClickAsync();
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("15.820 kWh");
        await Expect(page.Region("Ergebnis")).ToContainTextAsync("grob umgerechnet");

        await page.Field("Umrechnungsfaktor").FillAsync("10,5");
        await Expect(page.Field("Jahresverbrauch")).ToHaveValueAsync("14700");
        await Expect(page.Region("Ergebnis")).Not.ToContainTextAsync("grob umgerechnet");

        await page.Field("Woher kommt Ihr Verbrauch?").SelectOptionAsync("Smart-Meter-Datei");
        await DropAsync(page, "Verbrauch [m³]");
        await Expect(page.Region("Inhalt der Datei")).ToContainTextAsync("6.000 m³");
        await page.Button("Für Gas verwenden").ClickAsync();
        await Expect(page.Field("Jahresverbrauch")).ToHaveValueAsync("63000");
    }

    [Theory]
    [InlineData("offer/" + Classic)]
    [InlineData("side-by-side")]
    [InlineData("questions/range")]
    [InlineData("questions/market")]
    [InlineData("questions/years")]
    [InlineData("questions/past")]
    [InlineData("questions/consumption")]
    public async Task Every_page_prices_the_monthly_figures_of_its_link(string path) =>
        WebUtility
            .HtmlDecode(await Site.Http.GetStringAsync($"/{path}{Query}"))
            .Should()
            .Contain("6.000\u00a0kWh Strom")
            .And.Contain("Verbrauch gemessen");

    [Fact]
    public async Task The_workbook_holds_the_result_and_the_months_as_numbers()
    {
        using var book = new XLWorkbook(
            new MemoryStream(await Site.Http.GetByteArrayAsync($"/api/v1/comparison.xlsx{Query}&language=de"))
        );

        book.Worksheet("Tarife")
            .Cell("B2")
            .GetValue<decimal>()
            .Should()
            .Be((decimal)(await Site.CompareAsync($"{{{Household}}}")).OfferOf(Classic)["totalGross"]!);
        book.Worksheet("Messwerte")
            .Range("B2:B13")
            .Cells()
            .Select(cell => (int)cell.Value.GetNumber())
            .Should()
            .BeEquivalentTo(Months);
    }

    [Fact]
    public async Task A_name_that_looks_like_a_formula_stays_text()
    {
        var shipped = FrozenFigures.Sheets.Data;
        var data = shipped with { Tariffs = [shipped.FindTariff(Classic)! with { Name = "=1+1" }] };
        var today = new LocalDate(2026, 12, 21);
        var form = Form.FromQuery("?commodity=electricity&postcode=4020&annualKwh=3500");
        var verdict = new Verdict(form, new HouseholdInputs(form, today, data, new Places([])), today, data);

        using var book = new XLWorkbook(new MemoryStream(await ComparisonWorkbook.WriteAsync(verdict)));

        var cell = book.Worksheet(1).Cell("A2");
        (cell.HasFormula, cell.GetText()).Should().Be((false, "=1+1"));
    }

    [Fact]
    public async Task A_workbook_of_wrong_inputs_is_refused_with_the_field()
    {
        using var response = await Site.Http.GetAsync("/api/v1/comparison.xlsx?monthlyKwh=1+2");

        response.StatusCode.Should().Be(HttpStatusCode.BadRequest);
        (await response.JsonAsync())["errors"]!["monthlyKwh"]!.ToJsonString().Should().Contain("twelve");
    }

    private static async Task DropAsync(IPage page, string heading)
    {
        var file = $"Monat;{heading}\n{string.Join('\n', Months.Select((kwh, i) => $"{i + 1:00}.2025;{kwh}"))}";
        await Expect(page.GetByRole(AriaRole.Progressbar)).ToHaveCountAsync(0);
        await page.Field("Datei Ihres Netzbetreibers")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "export.csv",
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(file),
                }
            );
    }
}
