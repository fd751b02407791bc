using System.Globalization;
using System.Text.Json.Nodes;
using FluentAssertions.Execution;
using TariffCompare.Engine.Market;
using TariffCompare.Files;
using TariffCompare.Files.Customers;
using TariffCompare.Files.Indices;
using TariffCompare.Files.Tables;
using TariffCompare.Web.Admin.IndexValues;
using TariffCompare.Web.Shared.Language;

namespace TariffCompare.Web.Tests.Readers;

/// <summary>Small files with invented values, shaped after real exports that are easy to misread.</summary>
public class FaultFileTests(RunningSite site) : IClassFixture<RunningSite>
{
    private static readonly Dictionary<string, JsonNode> Cases = JsonNode
        .Parse(File.ReadAllText(Repository.PathOf("tests/cases/faults/cases.json")))!
        .AsArray()
        .ToDictionary(each => (string)each!["file"]!, each => each!);

    public static TheoryData<string> Files => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task It_gets_one_of_the_results_that_are_right(string name)
    {
        CultureInfo.CurrentUICulture = Languages.English;
        var bytes = await File.ReadAllBytesAsync(Repository.PathOf($"tests/cases/faults/files/{name}"));

        var result = ((string)Cases[name]["via"]!).Split(' ') switch
        {
            ["batch"] => AsList(bytes),
            ["index", "import", var series] => AsIndex(bytes, series),
            var route => await ThroughApiAsync(bytes, route[0]),
        };

        Cases[name].Items("accept").Select(right => Differences(right.AsObject(), result)).Should().Contain("");
    }

    private static JsonObject Refused() => new() { ["refused"] = true };

    private static JsonObject AsList(byte[] bytes)
    {
        try
        {
            var list = PricedList.Of(new MemoryStream(bytes));
            list.Customers.Should().OnlyContain(customer => customer.Problem == null);
            var ids = list.Customers.Select(customer => customer.Id).Distinct().ToList();
            return new JsonObject
            {
                ["warns"] = list.Said,
                ["prints"] = list.Printed,
                ["ids"] = new JsonArray([.. ids.Select(id => JsonValue.Create(id))]),
                ["customers"] = ids.Count,
            };
        }
        catch (CustomerListException)
        {
            return Refused();
        }
    }

    private static JsonObject AsIndex(byte[] bytes, string series)
    {
        try
        {
            var import = IndexFile.Read(IndexSeries.Find(series)!, new MemoryStream(bytes));
            return new JsonObject
            {
                ["warns"] = string.Join('\n', ImportNotes.Causes(import)),
                ["values"] = ByMonth(import, value => value.Value),
                ["basis"] = ByMonth(import, value => Keywords.Of(value.Basis)),
            };
        }
        catch (UnreadableFileException)
        {
            return Refused();
        }
    }

    private static JsonObject ByMonth(IndexImport import, Func<ImportedValue, JsonNode?> figure) =>
        new(import.Values.Select(value => KeyValuePair.Create(value.Month.ToString("uuuu-MM", null), figure(value))));

    private static string Differences(JsonObject right, JsonObject result)
    {
        using var scope = new AssertionScope();
        foreach (var (name, expected) in right)
        {
            if (result[name] is not { } found)
            {
                return $"no {name} in {result.ToJsonString()}";
            }

            if (name is "warns" or "prints")
            {
                ((string?)found).Should().MatchRegex((string)expected!);
            }
            else if (name is "kwhByMonth" or "values")
            {
                Numbers(found).Should().Equal(Numbers(expected!));
            }
            else
            {
                found.ToJsonString().Should().Be(expected!.ToJsonString());
            }
        }

        return string.Join('\n', scope.Discard());
    }

    private static Dictionary<string, decimal> Numbers(JsonNode months) =>
        months.AsObject().ToDictionary(month => month.Key, month => Math.Round((decimal)month.Value!, 3));

    private async Task<JsonObject> ThroughApiAsync(byte[] bytes, string route)
    {
        using var body = new ByteArrayContent(bytes) { Headers = { ContentType = new("application/json") } };
        using var response = await site.Http.PostAsync($"/api/v1/{route}", body);
        if ((int)response.StatusCode is 400 or 422)
        {
            return Refused();
        }

        var answer = (await response.JsonAsync()).AsObject();
        answer["warns"] = string.Join('\n', answer.Items("warnings"));
        return answer;
    }
}
