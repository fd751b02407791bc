using TariffCompare.Files.Figures;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Tests.Typing;

public class PlaceTests
{
    private static readonly Places Places = new ShippedFigures(FrozenFigures.Market.Files).ReadPlaces();

    [Theory]
    [InlineData("4020 Linz", "4020")]
    [InlineData("A-4020, Linz", "4020")]
    [InlineData("Linz 4020", "4020")]
    [InlineData("40200 Linz", "40200 Linz")]
    [InlineData("4020 oder 4040", "4020 oder 4040")]
    public void A_postcode_may_come_with_its_place(string text, string postcode) =>
        TypedPostcode.Read(text).Should().Be(postcode);

    [Theory]
    [InlineData("Linz", "4020")]
    [InlineData(" wien ", "1010")]
    [InlineData("Sankt Poelten", "3100")]
    [InlineData("Klagenfurt", "9020")]
    [InlineData("Leonding", "4060")]
    [InlineData("Leondi", null)]
    [InlineData("", null)]
    public void A_name_takes_the_lowest_postcode_of_its_own_place(string name, string? postcode) =>
        (Places.Named(name)?.Postcode).Should().Be(postcode);

    [Fact]
    public void The_start_of_a_name_or_postcode_gets_suggestions()
    {
        Places.Suggest("linz").Should().StartWith(["4020 Linz", "4030 Linz", "4040 Linz"]);
        Places.Suggest("402").Should().StartWith("4020 Linz");
    }
}
