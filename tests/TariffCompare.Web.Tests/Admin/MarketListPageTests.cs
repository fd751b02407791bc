using ClosedXML.Excel;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Users;
using TariffCompare.Web.Tests.Sales;

namespace TariffCompare.Web.Tests.Admin;

public class MarketListPageTests(Chromium chromium, MarketSite site)
    : BrowserTest(chromium, site),
        IClassFixture<MarketSite>
{
    [Fact]
    public async Task An_export_is_edited_in_Excel_previewed_saved_and_undone_as_one_change()
    {
        var page = await OpenAsAsync(StaffRole.Admin, "/admin/lists", Phone);
        using var book = new XLWorkbook(new MemoryStream(await page.DownloadAsync(page.Link("Für Excel exportieren"))));
        PriceCell(book, "gas-disk-energy-gas").Value = 8.1;
        PriceCell(book, "gas-maxenergy-max-heimat-gas").Value = "0,949";
        PriceCell(book, "gas-gastino-stabil").Value = 30.5;
        using var edited = new MemoryStream();
        book.SaveAs(edited);

        await UploadAsync(page, edited.ToArray());
        await Expect(page.Region("Vorschau")).ToContainTextAsync("0 neu, 1 geändert, 250 unverändert, 2 wartend.");
        await page.GetByRole(AriaRole.Group, new() { Name = "Gastino" }).GetByLabel("Geprüft, übernehmen").CheckAsync();
        await Expect(page.Region("Vorschau")).ToContainTextAsync("0 neu, 2 geändert, 250 unverändert, 1 wartend.");
        await page.ShouldBeAccessibleAsync();
        await page.Button("Speichern").ClickAsync();

        await Expect(page.Region("Vorschau")).ToContainTextAsync("0 neu, 0 geändert, 252 unverändert, 1 wartend.");
        var change = (await Site.Get<ChangeLog>().ReadAsync(Actor.CommandLine, 0, 1)).Single();
        change.Items.Select(item => item.Key).Should().BeEquivalentTo("gas-disk-energy-gas", "gas-gastino-stabil");
        await Site.Get<ChangeLog>().UndoAsync(Actor.CommandLine, change);
        Site.Get<Snapshots>()
            .Current.FindTariff("gas-disk-energy-gas")
            .Should()
            .BeEquivalentTo(FrozenFigures.Market.Data.FindTariff("gas-disk-energy-gas"), all =>
                all.RespectingRuntimeTypes()
            );
    }

    [Fact]
    public async Task A_calculators_answer_asks_for_its_question_and_a_near_match_can_be_linked()
    {
        var answer =
            """
            {"ratedProducts": [{"brandName": "Auri ", "productName": "Auri One Komfort",
              "calculatedProductEnergyCosts": {"energyRateTotal": "70000", "baseRate": 4992},
              "contractTermInfo": {"priceGuaranteeType": "GUARANTEE", "priceGuaranteeMonths": 12}}]}
            """u8.ToArray();
        var page = await OpenAsAsync(StaffRole.Admin, "/admin/lists");

        await UploadAsync(page, answer);
        await page.Field("Energieart").SelectOptionAsync("electricity");
        await page.Field("Netzgebiet").SelectOptionAsync("Linz");
        await page.Field("Jahresverbrauch").FillAsync("3.500");
        await page.Button("Vorschau").ClickAsync();
        await Expect(page.Region("Vorschau")).ToContainTextAsync("Könnte „Auri One“ sein.");
        await page.Field("Ist dasselbe wie").SelectOptionAsync("electricity-auri-one");
        await Expect(page.Region("Vorschau")).ToContainTextAsync("21,55 → 20");
        await page.Button("Speichern").ClickAsync();

        await Expect(page.Body()).ToContainTextAsync("Gespeichert.");
        Site.Get<Snapshots>()
            .OfferLinks.Should()
            .Contain(link => link.Product == "Auri One Komfort" && link.TariffId == "electricity-auri-one");
    }

    [Fact]
    public async Task The_export_needs_an_admin()
    {
        using var response = await Site.Http.GetAsync("/admin/market-offers.xlsx");

        response.IsSuccessStatusCode.Should().BeFalse();
    }

    private static IXLCell PriceCell(XLWorkbook book, string id) =>
        book.Worksheet(1).RowsUsed().Single(row => row.Cell(1).GetText() == id).Cell(6);

    private static Task UploadAsync(IPage page, byte[] bytes) =>
        page.Field("Liste")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "list",
                    MimeType = "application/octet-stream",
                    Buffer = bytes,
                }
            );
}
