using System.Text;
using System.Text.RegularExpressions;
using TariffCompare.Store.Users;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class DeskPageTests(Chromium chromium, MarketSite site) : BrowserTest(chromium, site), IClassFixture<MarketSite>
{
    [Fact]
    public async Task On_a_phone_a_known_customer_is_taken_over_and_quoted_under_the_sellers_name()
    {
        const string Name = "Berta <b>Bekannt</b>";
        await Site.IssueAsync(Typed(Name));
        var page = await NewVisitorAsync(Phone);
        await page.GotoAsync("/account");
        await page.SignInAsync(await Site.AddUserAsync(StaffRole.Sales), RunningSite.Password);
        await page.Field("Name").FillAsync("Maria Huber");
        await page.Button("Name und Telefon speichern").ClickAsync();
        await Expect(page.Body()).ToContainTextAsync("sind gespeichert");

        await page.VisitAsync("/quotes");
        await page.Field("Name").FillAsync("bert");
        await page.GetByRole(AriaRole.Button, new() { Name = Name }).ClickAsync();
        await Expect(page.Field("Name")).ToHaveValueAsync(Name);
        var result = page.Region("Ergebnis für Gas");
        var order = "Ersparnis.*Keine Bindung.*Platz \\d+ von 46.*normalisieren.*1\\. disk.energy";
        await Expect(result).ToContainTextAsync(new Regex(order, RegexOptions.Singleline));

        await page.Locator("#gas-ownWorkPrice").FillAsync("8");
        await Expect(result.GetByRole(AriaRole.Status)).ToContainTextAsync(new Regex(@"^\s*Teurer als"));
        await Expect(result).Not.ToBeInViewportAsync();
        await Expect(page.Region("Angebot ausstellen"))
            .ToContainTextAsync(new Regex(@"2\.661,55.*teurer", RegexOptions.Singleline));
        await Expect(page.Region("Angebot ausstellen")).ToBeInViewportAsync(new() { Ratio = 0.95f });
        await page.ShouldBeAccessibleAsync();

        await page.Button("Angebot ausstellen").ClickAsync();
        TextOf(await page.DownloadAsync(page.Link("PDF herunterladen"))).Should().Contain("IhrKontaktMariaHuber");
    }

    [Fact]
    public async Task The_call_list_is_sorted_by_saving_and_a_row_opens_one_draft_beside_it()
    {
        var page = await OpenAsAsync(StaffRole.Sales, "/quotes/customers");
        var list = """
            Name;Sparte;PLZ;Verbrauch;Arbeitspreis netto;Grundpreis netto pro Jahr
            Fern;Gas;1010;15000;14;48
            Wenig;Gas;4020;15000;11;48
            =1+1 <b>Viel</b>;Gas;4020;15000;14;48
            """;
        await page.Field("Kundenliste")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "Kunden.csv",
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(list),
                }
            );
        await Expect(page.Region("Anrufliste").Locator("tbody tr"))
            .ToContainTextAsync(["=1+1 <b>Viel</b>", "Wenig", "Gilt nur in"]);
        await page.ShouldBeAccessibleAsync();

        var link = page.Region("Anrufliste").GetByRole(AriaRole.Link, new() { Name = "Viel" });
        var desk = await page.Context.RunAndWaitForPageAsync(() => link.ClickAsync());
        await Expect(desk.Field("Name")).ToHaveValueAsync("=1+1 <b>Viel</b>");
        await Expect(desk.Region("Ergebnis für Gas")).ToContainTextAsync("Ersparnis");

        var address = (await link.GetAttributeAsync("href"))!;
        (await page.APIRequest.GetAsync(address)).Url.Should().Be(desk.Url);
        var colleague = await OpenAsAsync(StaffRole.Sales, "/quotes/all");
        (await colleague.APIRequest.GetAsync(address)).Status.Should().Be(404);
    }

    [Fact]
    public async Task An_admin_sets_a_colleagues_name()
    {
        var email = await Site.AddUserAsync(StaffRole.Sales);
        var page = await OpenAsAsync(StaffRole.Admin, "/admin/users");

        await page.ButtonFor("Name und Telefon", email).ClickAsync();
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync(email);
        await page.Locator("#contact-name").FillAsync("<b>Karl</b>");
        await page.Button("Speichern").ClickAsync();

        await Expect(page.GetByRole(AriaRole.Row, new() { Name = email })).ToContainTextAsync("<b>Karl</b>");
        await page.ButtonFor("Name und Telefon", email).ClickAsync();
        await Expect(page.Locator("#contact-name")).ToHaveValueAsync("<b>Karl</b>");
    }
}
