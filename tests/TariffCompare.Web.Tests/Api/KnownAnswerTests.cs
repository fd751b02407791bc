using System.Globalization;
using System.Text.Json.Nodes;

namespace TariffCompare.Web.Tests.Api;

/// <summary>
/// The cases in <c>tests/cases</c>: one set from a separate implementation, one from the regulator's calculator.
/// </summary>
public class KnownAnswerTests(RunningSite site) : IClassFixture<RunningSite>
{
    private const decimal EurosPerContractYear = 0.03m;

    private static readonly Dictionary<string, JsonNode> Cases = JsonNode
        .Parse(File.ReadAllText(Repository.PathOf("tests/cases/comparisons.json")))!
        .AsArray()
        .ToDictionary(known => (string)known!["name"]!, known => known!);

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    public static TheoryData<string> RegulatorRows =>
        [.. File.ReadLines(Repository.PathOf("tests/cases/regulator-totals.csv")).Skip(1)];

    [Theory, MemberData(nameof(CaseNames))]
    public async Task A_comparison_gives_the_known_answer(string name)
    {
        var known = Cases[name];
        var years = (((int?)known["request"]!["months"] ?? 12) + 11) / 12;

        var answer = await site.CompareAsync(known["request"]!.ToJsonString());

        answer
            .Items("offers")
            .Select(offer => (string?)offer["tariff"])
            .Should()
            .Equal(known.Items("offers").Select(offer => (string?)offer["tariff"]));
        answer
            .Items("excluded")
            .Select(exclusion => (string?)exclusion["tariff"])
            .Should()
            .BeEquivalentTo(known.Items("excluded").Select(id => (string?)id));
        foreach (var (offer, expected) in answer.Items("offers").Zip(known.Items("offers")))
        {
            ((string?)offer["bonusPackage"]).Should().Be((string?)expected["bonusPackage"]);
            foreach (
                var amount in (string[])["energyNet", "networkNet", "leviesNet", "vat", "totalGross", "perksGross"]
            )
            {
                ((decimal)offer[amount]!)
                    .Should()
                    .BeApproximately(
                        (decimal)expected[amount]!,
                        EurosPerContractYear * years,
                        $"that is {expected["tariff"]}'s {amount}"
                    );
            }

            offer
                .Items("months")
                .Select(month => (decimal)month["workPriceCtPerKwh"]!)
                .Should()
                .Equal(Numbers(expected["workPricesCtPerKwh"]!));
            offer
                .Items("months")
                .Select(month => (decimal)month["kwh"]!)
                .Should()
                .Equal(Numbers(known["kwhByMonth"]!), (kwh, knownKwh) => Math.Abs(kwh - knownKwh) <= 0.01m);
        }
    }

    [Theory, MemberData(nameof(RegulatorRows))]
    public async Task An_own_contract_costs_what_the_regulator_says(string row)
    {
        var cell = row.Split(',');

        var answer = await site.CompareAsync(
            $$$"""
            {"commodity": "{{{cell[0]}}}", "postcode": "{{{cell[1]}}}", "networkArea": "{{{cell[
                2
            ]}}}", "start": "{{{cell[3]}}}", "annualKwh": {{{cell[4]}}},
             "ownContract": {"workPriceCtPerKwh": {{{cell[5]}}}, "baseFeeEurPerYear": {{{cell[6]}}}}}
            """
        );

        ((decimal)answer.OfferOf("own-contract")["totalGross"]!)
            .Should()
            .BeApproximately(decimal.Parse(cell[7], CultureInfo.InvariantCulture), EurosPerContractYear);
    }

    private static IEnumerable<decimal> Numbers(JsonNode list) =>
        list is JsonObject byMonth
            ? byMonth.Select(month => (decimal)month.Value!)
            : list.AsArray().Select(number => (decimal)number!);
}
