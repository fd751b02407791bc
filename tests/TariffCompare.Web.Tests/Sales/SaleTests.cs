using System.Text.RegularExpressions;
using ClosedXML.Excel;
using TariffCompare.Store.Users;

namespace TariffCompare.Web.Tests.Sales;

public class SaleTests(Chromium chromium, SellingSite selling)
    : BrowserTest(chromium, selling.Site),
        IClassFixture<SellingSite>
{
    private const string Name = "=1+1 <b>Kundin</b>";
    private const string MeteringPoint = "AT0030000402000000000000000012345";

    [Fact]
    public async Task A_households_request_goes_through_the_desk_and_a_mail_to_its_acceptance_on_a_phone()
    {
        var household = await OpenAsync("/offer/avia-erdgas-floater?postcode=4020&annualKwh=12000", Phone);
        await AskForAQuoteAsync(household);
        (await selling.Mail.MailAboutAsync("Neue Anfrage")).Recipients.Should().Equal(SellingSite.Office);

        var staff = await OpenAsAsync(StaffRole.Sales, "/quotes", Phone);
        await Expect(staff.Region("Neue Anfragen")).ToContainTextAsync("Bitte <i>bald</i>");
        await staff.ShouldBeAccessibleAsync();
        await staff.GetByRole(AriaRole.Button, new() { Name = "Entwurf anlegen" }).ClickAsync();
        await Expect(staff.Field("Name")).ToHaveValueAsync(Name);
        await staff.Button("Angebot ausstellen").ClickAsync();
        await SendAsync(staff);

        var mail = (await selling.Mail.MailAboutAsync("Ihr Angebot für Gas")).Message;
        mail.ReplyTo.ToString().Should().StartWith("sales-");
        mail.Attachments.Should().ContainSingle();
        await household.GotoAsync(Regex.Match(mail.TextBody!, @"http\S+").Value);
        var total = await Site.TotalAsync(
            """{"commodity":"gas","postcode":"4020","annualKwh":12000}""",
            "avia-erdgas-floater"
        );
        await Expect(household.Body()).ToContainTextAsync(total);
        await AcceptAsync(household);

        (await selling.Mail.MailAboutAsync("wurde angenommen")).Recipients.Should().Contain(mail.ReplyTo.ToString());
        await staff.Link("Übersicht").ClickAsync();
        await Expect(staff.GetByRole(AriaRole.Row, new() { Name = Name })).ToContainTextAsync("Neue Antwort");
        await staff.ShouldBeAccessibleAsync();
        using var export = new XLWorkbook(new MemoryStream(await staff.DownloadAsync(staff.Button("Als Excel-Datei"))));
        var row = export.Worksheet(1).Row(2);
        row.Cells().Should().NotContain(cell => cell.HasFormula);
        (row.Cell(17).GetText(), row.Cell(18).GetText()).Should().Be(("=Weg 1, 4020 Linz", MeteringPoint));
        await staff.Link(Name).ClickAsync();
        await Expect(staff.Region("Online angenommen")).ToContainTextAsync(MeteringPoint);
    }

    private static async Task AskForAQuoteAsync(IPage page)
    {
        await page.Link("Angebot oder Anruf anfordern").ClickAsync();
        await page.Field("Name").FillAsync(Name);
        await page.Field("E-Mail").FillAsync("nobody@example.org");
        await page.Field("Nachricht (freiwillig)").FillAsync("Bitte <i>bald</i>\nDanke");
        await page.Button("Unverbindlich anfragen").ClickAsync();
        await Expect(page.Body()).ToContainTextAsync("Ohne Ihr Einverständnis");
        await page.ShouldBeAccessibleAsync();
        await page.GetByLabel("Ich bin einverstanden").CheckAsync();
        await page.Button("Unverbindlich anfragen").ClickAsync();
        await Expect(page.Body()).ToContainTextAsync("Ihre Anfrage ist angekommen");
    }

    private static async Task SendAsync(IPage page)
    {
        await page.Button("Per E-Mail").ClickAsync();
        await page.Field("Betreff").FillAsync("Wie besprochen: Ihr Angebot für Gas");
        await page.Button("E-Mail senden").ClickAsync();
        await Expect(page.Region("Senden")).ToContainTextAsync("lehnt diese Empfängeradresse ab");
        await Expect(page.Region("Verlauf")).ToContainTextAsync("an nobody@example.org ist gescheitert");
        await Expect(page.Field("Betreff")).ToHaveValueAsync("Wie besprochen: Ihr Angebot für Gas");
        await page.ShouldBeAccessibleAsync();
        await page.Field("An").FillAsync("kundin@example.org");
        await page.Button("E-Mail senden").ClickAsync();
        await Expect(page.Region("Verlauf")).ToContainTextAsync("an kundin@example.org gesendet");
    }

    private static async Task AcceptAsync(IPage page)
    {
        await page.ShouldBeAccessibleAsync();
        await Expect(page.Region("Ihre Antwort")).ToContainTextAsync(SellingSite.Terms);
        await Expect(page.Region("Ihre Antwort")).ToContainTextAsync(SellingSite.WithdrawalNotice);
        await Expect(page.Region("Ihre Antwort")).ToContainTextAsync("Sie wählen einen Floater");
        await page.Field("Straße und Hausnummer").FillAsync("=Weg 1");
        await page.Field("Ort").FillAsync("Linz");
        await page.Field("Zählpunkt Gas (freiwillig)").FillAsync("AT 003000 04020 00000000000000012345");
        await page.GetByLabel("Ich wurde über Chancen").CheckAsync();
        await page.Button("Zahlungspflichtig annehmen").ClickAsync();
        await Expect(page.GetByText("Sie haben dieses Angebot angenommen")).ToBeInViewportAsync();
    }
}
