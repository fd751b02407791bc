using System.Net;

namespace TariffCompare.Web.Tests.Api;

public class ComparisonRouteTests(RunningSite site) : IClassFixture<RunningSite>
{
    private const string Gas = """ "commodity": "gas", "postcode": "4020", "annualKwh": 15000 """;

    [Fact]
    public async Task Health_answers_once_the_site_is_up() =>
        (await site.Http.GetAsync("/health")).StatusCode.Should().Be(HttpStatusCode.OK);

    [Fact]
    public async Task The_period_is_twelve_months_from_the_first_of_next_month()
    {
        var offer = (await site.CompareAsync($"{{{Gas}}}")).OfferOf("avia-erdgas-floater");

        offer
            .Items("months")
            .Select(month => (string?)month["month"])
            .Should()
            .HaveCount(12)
            .And.StartWith("2027-01")
            .And.EndWith("2027-12");
        ((string?)offer["basis"], (bool?)offer["confirmed"]).Should().Be(("forecast", true));
    }

    [Fact]
    public async Task A_missing_index_value_is_named_by_series_and_month()
    {
        var answer = await site.CompareAsync(
            $$$"""{ {{{Gas}}}, "start": "2027-01-01", "indexValues": {"cegh-4day": {"2027-06": 40}} }"""
        );

        (
            (string?)
                answer.Items("excluded").First(exclusion => (string?)exclusion["tariff"] == "avia-erdgas-floater")[
                    "reason"
                ]
        )
            .Should()
            .Contain("cegh-4day")
            .And.Contain("2027-01");
    }

    [Fact]
    public async Task A_byte_order_mark_and_null_fields_change_nothing()
    {
        var plain = await site.CompareAsync($"{{{Gas}}}");

        (await site.CompareAsync($$"""{{'\ufeff'}}{ {{Gas}}, "start": null, "ownContract": null }"""))
            .ToJsonString()
            .Should()
            .Be(plain.ToJsonString());
    }

    [Theory]
    [InlineData("""{"postcode": "4020", "annualKwh": 1}""", "commodity", "gas, electricity")]
    [InlineData("""{"commodity": "gas", "annualKwh": 1}""", "postcode", "required")]
    [InlineData("""{"commodity": "gas", "postcode": 4020, "annualKwh": 1}""", "postcode", "text")]
    [InlineData(
        """{"commodity": "gas", "postcode": "0000", "annualKwh": 1}""",
        "postcode",
        "do not know this postcode"
    )]
    [InlineData(
        """{"commodity": "gas", "postcode": "4020", "annualKwh": 0}""",
        "annualKwh",
        "between 1 and 10,000,000"
    )]
    [InlineData("""{"commodity": "gas", "postcode": "4020", "annualKwh": "15000"}""", "annualKwh", "number")]
    [InlineData("""{"commodity": "gas", "postcode": "4020", "annualKwh": 1e400}""", "annualKwh", "number")]
    [InlineData($$"""{ {{Gas}}, "anualKwh": 1}""", "anualKwh", "no such field")]
    [InlineData($$"""{ {{Gas}}, "postcode": "1010"}""", "postcode", "twice")]
    [InlineData($$"""{ {{Gas}}, "months": 1.5}""", "months", "whole number")]
    [InlineData($$"""{ {{Gas}}, "months": 61}""", "months", "between 1 and 60")]
    [InlineData($$"""{ {{Gas}}, "start": "2027-02-30"}""", "start", "date")]
    [InlineData($$"""{ {{Gas}}, "start": "0001-01-01"}""", "start", "between")]
    [InlineData($$"""{ {{Gas}}, "signedOn": "2027-01-02"}""", "signedOn", "between")]
    [InlineData($$"""{ {{Gas}}, "profile": "h0"}""", "profile", "house")]
    [InlineData($$"""{ {{Gas}}, "eInvoice": "yes"}""", "eInvoice", "true or false")]
    [InlineData($$"""{ {{Gas}}, "asOf": "April"}""", "asOf", "month")]
    [InlineData(
        $$"""{ {{Gas}}, "ownContract": {"workPriceCtPerKwh": 7} }""",
        "ownContract.baseFeeEurPerYear",
        "required"
    )]
    [InlineData($$"""{ {{Gas}}, "ownContract": {"price": 7} }""", "ownContract.price", "no such field")]
    [InlineData($$"""{ {{Gas}}, "monthlyKwh": {"2027-13": 7} }""", "monthlyKwh.2027-13", "month")]
    [InlineData($$"""{ {{Gas}}, "monthlyKwh": {"2027-01": null} }""", "monthlyKwh.2027-01", "number")]
    [InlineData($$"""{ {{Gas}}, "indexValues": {"ttf": {} } }""", "indexValues.ttf", "egix")]
    [InlineData($$"""{ {{Gas}}, "indexValues": {"egix": {"2027-01": 0} } }""", "indexValues.egix.2027-01", "between")]
    [InlineData("", "body", "Not valid JSON")]
    [InlineData("null", "body", "object")]
    [InlineData("[]", "body", "object")]
    public async Task Bad_input_gets_problem_details_that_name_the_field(string json, string field, string cause)
    {
        using var response = await site.PostAsync("comparisons", json);

        response.StatusCode.Should().Be(HttpStatusCode.BadRequest);
        response.Content.Headers.ContentType!.MediaType.Should().Be("application/problem+json");
        var errors = (await response.JsonAsync())["errors"]!.AsObject();
        errors.Should().ContainKey(field);
        ((string?)errors[field]![0]).Should().Contain(cause);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_body_over_one_megabyte_is_refused(bool isChunked)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/api/v1/comparisons")
        {
            Content = new StringContent($"{{{Gas}{new string(' ', 1_100_000)}}}", null, "application/json"),
            Headers = { TransferEncodingChunked = isChunked },
        };

        (await site.Http.SendAsync(request)).StatusCode.Should().Be(HttpStatusCode.RequestEntityTooLarge);
    }

    [Theory]
    [InlineData("/api/v1/nothing", HttpStatusCode.NotFound)]
    [InlineData("/api/v1/comparisons", HttpStatusCode.MethodNotAllowed)]
    public async Task A_wrong_route_or_method_gets_problem_details(string path, HttpStatusCode status)
    {
        using var response = await site.Http.GetAsync(path);

        (response.StatusCode, response.Content.Headers.ContentType?.MediaType)
            .Should()
            .Be((status, "application/problem+json"));
    }
}
