using System.Net;
using System.Text.Json.Nodes;

namespace TariffCompare.Web.Tests.Api;

public class MarketRouteTests(MarketSite site) : IClassFixture<MarketSite>
{
    private const string Linz =
        """ "commodity": "gas", "postcode": "4020", "annualKwh": 15000, "start": "2027-01-01" """;
    private const string Cheapest = "gas-disk-energy-gas";

    private static readonly JsonArray Cases = JsonNode
        .Parse(File.ReadAllText(Repository.PathOf("tests/cases/market.json")))!
        .AsArray();

    public static TheoryData<int> CaseNumbers => [.. Enumerable.Range(0, Cases.Count)];

    [Theory, MemberData(nameof(CaseNumbers))]
    public async Task A_comparison_gives_the_known_answer(int number)
    {
        var known = Cases[number]!;

        var answer = await site.CompareAsync(known["request"]!.ToJsonString());

        answer.Items("offers").Should().HaveCount((int)known["offerCount"]!);
        ((int)answer["advice"]!["currentOffers"]!).Should().Be((int)known["advice"]!["currentOffers"]!);
        foreach (var field in (string[])["action", "tariff", "guaranteed"])
        {
            ((string?)answer["advice"]![field]).Should().Be((string?)known["advice"]![field]);
        }

        ((decimal?)answer["advice"]!["savingGross"]).Should().Be((decimal?)known["advice"]!["savingGross"]);
        foreach (var (offer, expected) in answer.Items("offers").Zip(known.Items("firstOffers")))
        {
            ((string?)offer["tariff"]).Should().Be((string?)expected["tariff"]);
            foreach (var amount in (string[])["energyNet", "networkNet", "leviesNet", "totalGross"])
            {
                ((decimal)offer[amount]!).Should().BeApproximately((decimal)expected[amount]!, 0.03m);
            }
        }
    }

    [Fact]
    public async Task An_offer_names_its_supplier_and_standing_and_advice_writes_its_nulls()
    {
        var answer = await site.CompareAsync($$"""{ {{Linz}}, "top": 1 }""");

        var offer = answer.Items("offers").Single();
        string[] fields = ["tariff", "supplier", "name", "standing", "confirmedOn"];
        fields
            .Select(field => (string?)offer[field])
            .Should()
            .Equal(Cheapest, "disk.energy", "disk gas", "current", "2026-11-20");
        answer["advice"]!
            .ToJsonString()
            .Should()
            .Be(
                $$"""{"action":"choose","tariff":"{{Cheapest}}","savingGross":null,"guaranteed":"{{Cheapest}}","currentOffers":46,"marketDate":"2026-11-20"}"""
            );
    }

    [Fact]
    public async Task An_own_contract_can_be_a_tariff()
    {
        var answer = await site.CompareAsync(
            $$"""{ {{Linz}}, "top": 1, "ownContract": {"tariff": "avia-erdgas-floater"} }"""
        );

        answer.Items("offers").Select(offer => (string?)offer["standing"]).Should().Equal("current", "own");
        ((string?)answer["advice"]!["action"]).Should().Be("switch");
        ((decimal)answer["advice"]!["savingGross"]!)
            .Should()
            .Be((decimal)answer.OfferOf("own-contract")["totalGross"]! - 2228.38m);
    }

    [Fact]
    public async Task Top_cuts_an_outlook_and_leaves_its_chances()
    {
        using var whole = await site.PostAsync("outlooks", $$"""{ {{Linz}} }""");
        using var cut = await site.PostAsync("outlooks", $$"""{ {{Linz}}, "top": 1 }""");

        var first = (await cut.JsonAsync()).Items("offers").Single();

        first.ToJsonString().Should().Be((await whole.JsonAsync()).OfferOf(Cheapest).ToJsonString());
    }

    [Theory]
    [InlineData(""" "tariffs": ["nonesuch"] """, "tariffs", "nonesuch")]
    [InlineData(""" "tariffs": "gas-disk-energy-gas" """, "tariffs", "list")]
    [InlineData(""" "tariffs": [1] """, "tariffs", "text")]
    [InlineData(""" "tariffs": [null] """, "tariffs", "null")]
    [InlineData(""" "top": 0 """, "top", "between 1")]
    [InlineData(""" "scenario": "rise" """, "scenario", "stay, settle")]
    [InlineData(""" "ownContract": {"tariff": "electricity-auri-one"} """, "ownContract.tariff", "no tariff")]
    [InlineData(
        """ "ownContract": {"tariff": "graz-flex-cap", "baseFeeEurPerYear": 1} """,
        "ownContract.tariff",
        "either"
    )]
    public async Task A_bad_field_is_named(string json, string field, string words)
    {
        using var response = await site.PostAsync("comparisons", $$"""{ {{Linz}}, {{json}} }""");

        response.StatusCode.Should().Be(HttpStatusCode.BadRequest);
        ((string?)(await response.JsonAsync())["errors"]![field]![0]).Should().Contain(words);
    }

    [Fact]
    public async Task The_catalogue_lists_stale_tariffs_too()
    {
        using var gas = await site.Http.GetAsync("/api/v1/tariffs?commodity=gas");
        using var oil = await site.Http.GetAsync("/api/v1/tariffs?commodity=oil");

        var tariffs = (await gas.JsonAsync()).Items("tariffs").ToList();

        tariffs.Should().HaveCount(78 + 4);
        var stale = tariffs.Single(tariff => (string?)tariff["id"] == "gas-tigas-flex-privat");
        string[] fields = ["supplier", "name", "kind", "confirmedOn", "standing"];
        fields
            .Select(field => (string?)stale[field])
            .Should()
            .Equal("TIGAS", "flex privat", "monthly-index", "2026-04-04", "last-seen");
        oil.StatusCode.Should().Be(HttpStatusCode.BadRequest);
    }

    [Fact]
    public async Task Kleinwalsertal_is_told_why_it_gets_no_offer()
    {
        var answer = await site.CompareAsync("""{"commodity": "electricity", "postcode": "6992", "annualKwh": 3500}""");

        answer.Items("offers").Should().BeEmpty();
        ((string?)answer.Items("warnings").Single()).Should().Contain("German taxes");
    }
}
