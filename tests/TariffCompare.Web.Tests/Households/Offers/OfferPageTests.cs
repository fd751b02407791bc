using System.Net;
using System.Text.RegularExpressions;

namespace TariffCompare.Web.Tests.Households.Offers;

public partial class OfferPageTests(RunningSite site) : IClassFixture<RunningSite>
{
    [Fact]
    public async Task A_bare_link_to_an_electricity_tariff_prices_electricity() =>
        (await ReadAsync("/offer/avia-classic-strom-floater")).Should().Contain("3.500 kWh Strom");

    [Fact]
    public async Task A_forecast_price_is_marked_while_its_fold_is_shut() =>
        FoldsOf(await ReadAsync("/offer/avia-erdgas-floater"))
            .Should()
            .HaveCount(12)
            .And.OnlyContain(title => title.EndsWith("ct/kWh (Prognose)", StringComparison.Ordinal));

    [Fact]
    public async Task The_months_of_a_guarantee_share_one_fold()
    {
        var page = await ReadAsync("/offer/goldgas-der-rabattierte");

        FoldsOf(page).Should().Equal("Jän 27 bis Dez 27: 6,9000 ct/kWh");
        page.Should().Contain("um 10 Punkte bewegt hat.");
    }

    private static IEnumerable<string> FoldsOf(string page) =>
        FoldTitle().Matches(page).Select(fold => fold.Groups[1].Value);

    [GeneratedRegex("<summary>(.*?)</summary>")]
    private static partial Regex FoldTitle();

    private async Task<string> ReadAsync(string path) =>
        WebUtility.HtmlDecode(await site.Http.GetStringAsync(path)).Replace('\u00a0', ' ');
}
