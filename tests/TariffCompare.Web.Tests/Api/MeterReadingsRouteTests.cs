using System.Net;
using System.Text;
using TariffCompare.Files.Tables;

namespace TariffCompare.Web.Tests.Api;

public class MeterReadingsRouteTests(RunningSite site) : IClassFixture<RunningSite>
{
    private const string Days = "Datum;Verbrauch [kWh]\n30.01.2026;10,5\n31.01.2026;11\n02.02.2026;7\n";

    [Theory]
    [InlineData(null)]
    [InlineData("text/csv")]
    [InlineData("application/json")]
    [InlineData("application/x-www-form-urlencoded")]
    [InlineData("multipart/form-data")]
    public async Task The_months_come_as_measured_whatever_the_content_type_says(string? contentType)
    {
        using var response = await SendAsync(Encoding.UTF8.GetBytes(Days), contentType);
        var answer = await response.JsonAsync();

        ((string?)answer["direction"]).Should().Be("consumption");
        answer["kwhByMonth"]!
            .AsObject()
            .ToDictionary(month => month.Key, month => (decimal)month.Value!)
            .Should()
            .Equal(new Dictionary<string, decimal> { ["2026-01"] = 21.5m, ["2026-02"] = 7 });
        answer.Items("warnings").Should().ContainSingle().Which.ToString().Should().Contain("gaps");
    }

    [Theory]
    [InlineData("", "Bezug [kWh]", "kWh", "use", 33)]
    [InlineData("?column=Zweitzähler", "Zweitzähler", "kWh", "use", 21)]
    [InlineData("?unit=wh", "Bezug [kWh]", "Wh", "use", 0.033)]
    [InlineData("?column=Zweitzähler&values=readings", "Zweitzähler", "kWh", "readings", 4)]
    public async Task The_answer_says_how_it_was_read_and_takes_corrections(
        string query,
        string column,
        string unit,
        string values,
        decimal kwh
    )
    {
        const string File = "Datum;Bezug [kWh];Zweitzähler\n10.01.2026;12;5\n11.01.2026;10;7\n12.01.2026;11;9";

        using var response = await site.PostAsync($"meter-readings{query}", File);
        var answer = await response.JsonAsync();

        ((decimal)answer["totalKwh"]!).Should().Be(kwh);
        var reading = answer["reading"]!;
        $"{reading["column"]}|{reading["unit"]}|{reading["values"]}".Should().Be($"{column}|{unit}|{values}");
        answer.Items("columns").Select(each => $"{each["name"]}").Should().Equal("Bezug [kWh]", "Zweitzähler");
    }

    [Theory]
    [InlineData("unit=litres", HttpStatusCode.BadRequest, "kWh, Wh")]
    [InlineData("values=1", HttpStatusCode.BadRequest, "use, readings")]
    [InlineData("column=Bezug", HttpStatusCode.UnprocessableEntity, "It has: Verbrauch [kWh]")]
    public async Task A_correction_that_cannot_be_followed_is_named(string query, HttpStatusCode status, string cause)
    {
        using var response = await site.PostAsync($"meter-readings?{query}", Days);

        response.StatusCode.Should().Be(status);
        $"{(await response.JsonAsync())["detail"]}".Should().Contain(cause);
    }

    [Fact]
    public async Task Feed_in_is_named()
    {
        using var response = await SendAsync(
            Encoding.UTF8.GetBytes(Days.Replace("Verbrauch", "Einspeisung", StringComparison.Ordinal))
        );

        ((string?)(await response.JsonAsync())["direction"]).Should().Be("feed-in");
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData(Days + "31.02.2026;4\n", "Row 5")]
    public async Task An_unreadable_file_gets_its_cause(string file, string cause)
    {
        using var response = await SendAsync(Encoding.UTF8.GetBytes(file));

        (response.StatusCode, response.Content.Headers.ContentType?.MediaType)
            .Should()
            .Be((HttpStatusCode.UnprocessableEntity, "application/problem+json"));
        ((string?)(await response.JsonAsync())["detail"]).Should().Contain(cause);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task More_than_fifty_megabytes_are_refused_with_or_without_a_stated_length(bool isChunked)
    {
        using var response = await SendAsync(new byte[TableFile.MaxBytes + 1], isChunked: isChunked);

        response.StatusCode.Should().Be(HttpStatusCode.RequestEntityTooLarge);
        ((string?)(await response.JsonAsync())["detail"]).Should().Contain("50 MB");
    }

    [Fact]
    public async Task The_route_is_described() =>
        (await site.Http.GetStringAsync("/openapi/v1.json"))
            .Should()
            .Contain("/api/v1/meter-readings")
            .And.Contain("kwhByMonth");

    private async Task<HttpResponseMessage> SendAsync(byte[] file, string? contentType = null, bool isChunked = false)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/api/v1/meter-readings")
        {
            Content = new ByteArrayContent(file),
        };
        (request.Content.Headers.ContentType, request.Headers.TransferEncodingChunked) = (
            contentType is null ? null : new(contentType),
            isChunked
        );
        return await site.Http.SendAsync(request);
    }
}
