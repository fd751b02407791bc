using System.Text;
using ClosedXML.Excel;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales.CustomerLists;

namespace TariffCompare.Web.Tests.Sales.CustomerLists;

public class CustomerListPageTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    [Fact]
    public async Task A_list_can_be_cancelled_and_comes_back_as_a_workbook()
    {
        var page = await OpenAsAsync(StaffRole.Sales, "/quotes/customers");
        var list = new FilePayload
        {
            Name = "Kunden.csv",
            MimeType = "text/csv",
            Buffer = Encoding.Latin1.GetBytes(
                "Name;Sparte;PLZ;Verbrauch\n=1+1 Müller;Gas;4020;15.000\nB;Strom;9;3 500\n"
            ),
        };

        // Someone else's list holds the turn, so that there is time to cancel.
        await Site.Get<ListResults>().Turn.WaitAsync();
        await page.Field("Kundenliste").SetInputFilesAsync(list);
        await Expect(page.GetByRole(AriaRole.Progressbar, new() { Name = "Fortschritt" })).ToBeVisibleAsync();
        await page.Button("Abbrechen").ClickAsync();
        await Expect(page.Body()).ToContainTextAsync("Abgebrochen");
        Site.Get<ListResults>().Turn.Release();

        await page.Field("Kundenliste").SetInputFilesAsync(list);
        await Expect(page.GetByRole(AriaRole.Listitem).Filter(new() { HasText = "Zeile 3" }))
            .ToContainTextAsync("PLZ „9“");
        var download = page.Link("Alle Tarife als Excel-Datei");
        using var book = new XLWorkbook(new MemoryStream(await page.DownloadAsync(download)));

        var offers = (await Site.CompareAsync("""{"commodity":"gas","postcode":"4020","annualKwh":15000}""")).Items(
            "offers"
        );
        book.Worksheet(1)
            .RowsUsed()
            .Skip(1)
            .Select(row => (row.Cell(2).HasFormula, row.Cell(2).GetText(), row.Cell(10).GetValue<decimal>()))
            .Should()
            .Equal(offers.Select(offer => (false, "=1+1 Müller", (decimal)offer["totalGross"]!)));
        (await Site.Http.GetAsync(await download.GetAttributeAsync("href"))).IsSuccessStatusCode.Should().BeFalse();
    }
}
