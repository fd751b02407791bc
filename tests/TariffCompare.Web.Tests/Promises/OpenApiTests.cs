namespace TariffCompare.Web.Tests.Promises;

public class OpenApiTests(RunningSite site) : IClassFixture<RunningSite>
{
    [Fact]
    public async Task The_API_is_the_one_that_is_checked_in()
    {
        var served = (await site.Http.GetStringAsync("/openapi/v1.json")).ReplaceLineEndings("\n") + "\n";
        var current = Path.Combine(AppContext.BaseDirectory, "openapi.json");
        await File.WriteAllTextAsync(current, served);

        served
            .Should()
            .Be(
                await File.ReadAllTextAsync(Repository.PathOf("docs/openapi.json")),
                $"only additions are allowed; accept one by copying {current} to docs"
            );
    }
}
