using System.Net;
using System.Text.RegularExpressions;

namespace TariffCompare.Web.Tests.Households.Offers;

public partial class OfferPageTests(RunningSite site) : IClassFixture<RunningSite>
{
    [Fact]
    public async Task A_bare_link_to_an_electricity_tariff_prices_electricity() =>
        (await ReadAsync("/offer/avia-classic-strom-floater")).Should().Contain("3.500 kWh Strom");

    [Fact]
    public async Task Months_with_the_same_forecast_share_one_fold_that_is_marked_while_shut()
    {
        var page = await ReadAsync("/offer/avia-erdgas-floater");

        FoldsOf(page).Should().ContainSingle().Which.Should().Match("Jän 27 bis Dez 27: * ct/kWh (Prognose)");
        page.Should().Contain("Jänner 2027 bis Dezember 2027:");
    }

    [Fact]
    public async Task Months_with_prices_of_their_own_keep_their_working() =>
        FoldsOf(await ReadAsync("/offer/avia-erdgas-floater?period=back")).Should().HaveCount(12);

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
