using TariffCompare.Web.Hosting;

namespace TariffCompare.Web.Tests;

public class FolderTests
{
    private static readonly HashSet<FolderUse> Uses = FolderGraph.UsesIn(typeof(Site).Assembly);

    [Fact]
    public void The_folders_form_no_circle() => FolderGraph.Circles(Uses).Should().BeEmpty();

    [Fact]
    public void Shared_uses_none_of_the_others() => Uses.Should().NotContain(use => use.User == "Shared");

    [Fact]
    public void A_component_counts_where_only_markup_names_it() =>
        Uses.Should().Contain(new FolderUse("Households.Compare", "Households.Workbooks"));

    [Fact]
    public void A_circle_is_found_without_what_leads_into_or_out_of_it()
    {
        FolderUse[] circle = [new("A", "B"), new("B", "C"), new("C", "A")];

        FolderGraph.Circles([new("In", "A"), .. circle, new("C", "Out")]).Should().BeEquivalentTo(circle);
    }
}
