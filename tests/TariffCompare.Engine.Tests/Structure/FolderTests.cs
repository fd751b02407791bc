namespace TariffCompare.Engine.Tests.Structure;

public class FolderTests
{
    [Fact]
    public void The_folders_form_no_circle()
    {
        var uses = FolderGraph.UsesIn(typeof(Comparison).Assembly, depth: 1);

        uses.Should().Contain([new("Comparing", "Billing"), new("Tariffs", "Market"), new("Market", "")]);
        FolderGraph.Circles(uses).Should().BeEmpty();
    }
}
