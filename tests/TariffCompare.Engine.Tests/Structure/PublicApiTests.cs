using PublicApiGenerator;

namespace TariffCompare.Engine.Tests.Structure;

public class PublicApiTests
{
    [Fact]
    public void The_public_surface_is_the_accepted_one()
    {
        var current =
            typeof(Comparison)
                .Assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false })
                .ReplaceLineEndings("\n")
                .TrimEnd() + "\n";
        var currentFile = Path.Combine(AppContext.BaseDirectory, "Structure", "PublicApi.current.txt");
        File.WriteAllText(currentFile, current);

        current
            .Split('\n')
            .Should()
            .Equal(
                File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Structure", "PublicApi.txt")).Split('\n'),
                "others rely on it; to accept an addition, copy {0} over tests/TariffCompare.Engine.Tests/Structure/PublicApi.txt",
                currentFile
            );
    }
}
