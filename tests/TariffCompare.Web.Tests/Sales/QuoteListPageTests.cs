using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class QuoteListPageTests(Chromium chromium, RunningSite site)
    : BrowserTest(chromium, site),
        IClassFixture<RunningSite>
{
    [Fact]
    public async Task The_last_page_of_the_list_is_read_from_its_top()
    {
        for (var i = 0; i < 26; i++)
        {
            await Site.Get<QuoteDrafts>()
                .SaveAsync(Actor.CommandLine, null, Typed($"Test Customer {i}").ToDraft(Today));
        }

        var page = await OpenAsAsync(StaffRole.Sales, "/quotes/all");
        await page.Field("Alle").CheckAsync();
        await Expect(page.GetByText("1 bis 25 von 26")).ToBeVisibleAsync();
        await page.Button("Nächste Seite").ClickAsync();

        await Expect(page.GetByText("26 bis 26 von 26")).ToBeVisibleAsync();
        await Expect(page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToBeFocusedAsync();
    }
}
