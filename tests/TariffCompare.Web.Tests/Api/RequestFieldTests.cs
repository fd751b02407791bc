using System.Text.Json;
using TariffCompare.Files.Requests;
using TariffCompare.Web.Api;

namespace TariffCompare.Web.Tests.Api;

public class RequestFieldTests
{
    [Fact]
    public void The_API_describes_every_field_of_a_request_and_no_other()
    {
        var fields = typeof(RequestFields).GetFields().Select(constant => (string?)constant.GetRawConstantValue());
        var ofOwnContract = NamesOf<OwnContractBody>().Select(name => $"{RequestFields.OwnContract}.{name}");

        NamesOf<ComparisonBody>().Concat(ofOwnContract).Should().BeEquivalentTo(fields);
    }

    private static IEnumerable<string> NamesOf<TBody>() =>
        typeof(TBody).GetProperties().Select(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name));
}
