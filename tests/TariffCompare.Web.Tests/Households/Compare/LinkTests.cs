using System.Net;
using TariffCompare.Engine.Market;

namespace TariffCompare.Web.Tests.Households.Compare;

/// <summary>Whatever a link carries, the page shows a result or a message, and never an error.</summary>
public class LinkTests(RunningSite site) : IClassFixture<RunningSite>
{
    private static readonly string[] Fields =
    [
        "commodity",
        "postcode",
        "annualKwh",
        "period",
        "start",
        "months",
        "networkArea",
        "hideUnconfirmed",
        "persons",
        "floorArea",
        "building",
        "pick",
        "show",
        "tariffs",
        "was.annualKwh",
        .. Web.Households.Inputs.ListFields.Filters,
        .. Web.Households.Inputs.CurrentContract.Fields,
        .. Web.Households.Compare.OptionFields.Fields,
    ];

    private static readonly string[] OddTexts =
    [
        "0",
        "-1",
        "1",
        "0,001",
        "79228162514264337593543950335",
        "1e9",
        "<b>x",
        "31.12.2040",
        "01.01.1900",
        "custom",
    ];

    [Fact]
    public async Task No_text_in_any_field_ends_in_an_error()
    {
        foreach (
            var link in Fields.SelectMany(field =>
                OddTexts.Select(text =>
                    $"/?period=custom&ownWorkPrice=9&ownBaseFee=9&{field}={Uri.EscapeDataString(text)}"
                )
            )
        )
        {
            (await ReadAsync(link))
                .Should()
                .MatchRegex("aria-label=\"Ergebnis\"|prüfen Sie bitte", link)
                .And.NotContain("<b>x");
        }
    }

    [Fact]
    public async Task No_amount_ends_in_an_error()
    {
        foreach (var text in OddTexts.Append("100000000"))
        {
            var link = $"/?annualKwh=1&ownAmountPer=month&ownConfirmed=true&ownAmount={Uri.EscapeDataString(text)}";

            (await ReadAsync(link)).Should().MatchRegex("aria-label=\"Ergebnis\"|prüfen Sie bitte", link);
        }
    }

    [Theory]
    [InlineData("de-AT")]
    [InlineData("en")]
    public async Task Every_tariff_and_series_has_its_page(string language)
    {
        string[] gas =
        [
            "avia-erdgas-floater",
            "goldgas-der-rabattierte",
            "graz-flex-cap",
            "linz-erdgas-float",
            "own-contract",
        ];
        string[] offers =
        [
            .. gas.Select(id => $"{id}?commodity=gas"),
            "avia-classic-strom-floater?commodity=electricity",
            "avia-naturstrom-floater?commodity=electricity",
        ];
        foreach (var offer in offers)
        {
            foreach (var period in (string[])["start=2021-05-01&months=60&increasePassThrough=0.5", "period=ahead"])
            {
                (await ReadAsync($"/offer/{offer}&{period}&ownWorkPrice=9&ownBaseFee=9", language))
                    .Should()
                    .Contain("bill-title", offer);
            }
        }

        foreach (var series in IndexSeries.All)
        {
            (await ReadAsync($"/indices/{series}", language)).Should().Contain("<table");
        }
    }

    [Theory]
    [InlineData("/nothing")]
    [InlineData("/indices/ttf")]
    [InlineData("/offer/nothing")]
    public async Task An_unknown_page_says_so(string path)
    {
        using var response = await site.Http.GetAsync(path);

        response.StatusCode.Should().Be(HttpStatusCode.NotFound);
        (await response.Content.ReadAsStringAsync()).Should().Contain("Diese Seite gibt es nicht");
    }

    private async Task<string> ReadAsync(string link, string language = "de-AT") =>
        (await site.HtmlAsync(link, language)).Replace("&#xFC;", "ü", StringComparison.Ordinal);
}
