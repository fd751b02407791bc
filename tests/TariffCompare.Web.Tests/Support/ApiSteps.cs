using System.Net;
using System.Text;
using System.Text.Json.Nodes;

namespace TariffCompare.Web.Tests.Support;

internal static class ApiSteps
{
    public static Task<HttpResponseMessage> PostAsync(this RunningSite site, string route, string json) =>
        site.Http.PostAsync($"/api/v1/{route}", new StringContent(json, Encoding.UTF8, "application/json"));

    public static async Task<JsonNode> JsonAsync(this HttpResponseMessage response) =>
        JsonNode.Parse(await response.Content.ReadAsStringAsync())!;

    public static async Task<JsonNode> CompareAsync(this RunningSite site, string json)
    {
        using var response = await site.PostAsync("comparisons", json);
        response.StatusCode.Should().Be(HttpStatusCode.OK, await response.Content.ReadAsStringAsync());
        return await response.JsonAsync();
    }

    public static IEnumerable<JsonNode> Items(this JsonNode node, string field) =>
        node[field]!.AsArray().Select(item => item!);

    public static JsonNode OfferOf(this JsonNode answer, string tariff) =>
        answer.Items("offers").Single(offer => (string?)offer["tariff"] == tariff);

    /// <summary>An offer's total as the German pages print it.</summary>
    public static async Task<string> TotalAsync(this RunningSite site, string json, string tariff) =>
        ((decimal)(await site.CompareAsync(json)).OfferOf(tariff)["totalGross"]!).ToString(
            "N2",
            new System.Globalization.NumberFormatInfo { NumberGroupSeparator = ".", NumberDecimalSeparator = "," }
        );

    /// <summary>The same in whole euros, as on a card.</summary>
    public static async Task<string> EurosAsync(this RunningSite site, string json, string tariff) =>
        WholeEuros((decimal)(await site.CompareAsync(json)).OfferOf(tariff)["totalGross"]!);

    public static string WholeEuros(decimal amount)
    {
        var german = new System.Globalization.NumberFormatInfo { NumberGroupSeparator = "." };
        return $"{Math.Round(amount, MidpointRounding.AwayFromZero).ToString("N0", german)} €";
    }
}
