using System.Xml.Linq;

namespace TariffCompare.Web.Tests;

public class ArchitectureTests
{
    [Theory]
    [InlineData("Web", "Store")]
    [InlineData("Store", "Files")]
    [InlineData("Files", "Engine")]
    [InlineData("Engine")]
    public void References_run_one_way(string project, params string[] below) =>
        References(project, "ProjectReference")
            .Select(Path.GetFileNameWithoutExtension)
            .Should()
            .Equal(below.Select(name => $"TariffCompare.{name}"));

    [Fact]
    public void The_engine_needs_only_NodaTime() => References("Engine", "PackageReference").Should().Equal("NodaTime");

    private static IEnumerable<string> References(string project, string kind) =>
        XDocument
            .Load(Repository.PathOf($"src/TariffCompare.{project}/TariffCompare.{project}.csproj"))
            .Descendants(kind)
            // An analyzer only takes part in the build.
            .Where(reference => reference.Attribute("PrivateAssets") is null)
            .Select(reference => reference.Attribute("Include")!.Value);
}
