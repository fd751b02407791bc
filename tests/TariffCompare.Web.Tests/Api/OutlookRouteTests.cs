using System.Net;
using System.Text.Json.Nodes;

namespace TariffCompare.Web.Tests.Api;

public class OutlookRouteTests(RunningSite site) : IClassFixture<RunningSite>
{
    private const string Gas = """ "commodity": "gas", "postcode": "4020", "annualKwh": 15000 """;

    [Fact]
    public async Task Each_offer_gets_a_range_around_its_total_and_the_answer_repeats()
    {
        var answer = await OutlookAsync($"{{{Gas}}}");
        var total = (decimal)(await site.CompareAsync($"{{{Gas}}}")).OfferOf("avia-erdgas-floater")["totalGross"]!;
        var avia = answer.OfferOf("avia-erdgas-floater");

        ((int?)answer["paths"]).Should().Be(192);
        new[] { (decimal)avia["low"]!, total, (decimal)avia["high"]! }
            .Should()
            .BeInAscendingOrder()
            .And.OnlyHaveUniqueItems();
        answer.Items("offers").Sum(offer => (decimal)offer["chanceCheapest"]!).Should().BeApproximately(1, 1e-6m);
        (await OutlookAsync($"{{{Gas}}}")).ToJsonString().Should().Be(answer.ToJsonString());
    }

    [Fact]
    public async Task A_past_period_has_no_range_and_says_so()
    {
        var answer = await OutlookAsync($$"""{ {{Gas}}, "start": "2024-01-01" }""");

        ((bool?)answer["hasRange"]).Should().BeFalse();
        answer
            .Items("offers")
            .Should()
            .HaveCount(4)
            .And.OnlyContain(offer => (decimal)offer["low"]! == (decimal)offer["high"]!);
        ((string?)answer.Items("warnings").First()).Should().Contain("no range");
    }

    [Fact]
    public async Task A_wrong_field_is_named()
    {
        using var response = await site.PostAsync("outlooks", $$"""{ {{Gas}}, "months": 61 }""");

        response.StatusCode.Should().Be(HttpStatusCode.BadRequest);
        (await response.JsonAsync())["errors"]!["months"].Should().NotBeNull();
    }

    private async Task<JsonNode> OutlookAsync(string json)
    {
        using var response = await site.PostAsync("outlooks", json);
        return await response.EnsureSuccessStatusCode().JsonAsync();
    }
}
