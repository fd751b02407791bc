using System.Globalization;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Tests.Shared.Offers;

public class OfferWordsTests
{
    private static readonly LocalDate Start = new(2027, 1, 1);

    [Fact]
    public void The_only_current_offer_is_not_measured_against_old_sheets() =>
        ChancesIf(isConfirmed: _ => false).Should().HaveCount(4).And.OnlyContain(chance => chance == null);

    [Fact]
    public void Current_offers_share_all_cases_among_themselves()
    {
        var chances = ChancesIf(isConfirmed: id => id == "graz-flex-cap").OfType<string>().ToList();

        chances.Should().HaveCount(2).And.AllSatisfy(chance => chance.Should().EndWith("der 2 aktuellen Angebote"));
        chances
            .Sum(chance => int.Parse(chance.Split(' ')[1], CultureInfo.InvariantCulture))
            .Should()
            .BeInRange(99, 101);
    }

    [Theory]
    [InlineData("Gutmann", "Gas Fix Basic", "Gutmann Gas Fix Basic")]
    [InlineData("E.ON", "E.ON Erdgas Basis", "E.ON Erdgas Basis")]
    [InlineData("AVIA Seifriedsberger", "AVIA Erdgas+", "AVIA Erdgas+ von AVIA Seifriedsberger")]
    public void A_listed_offer_is_named_with_its_supplier(string supplier, string product, string name)
    {
        var tariff = FrozenFigures.Market.Data.Tariffs.First(each => each.Listing is not null);

        OfferWords
            .FullName(
                tariff with
                {
                    Name = product,
                    Supplier = new Contact { Name = supplier },
                }
            )
            .Should()
            .Be(name);
    }

    private static List<string?> ChancesIf(Func<string, bool> isConfirmed)
    {
        var data = FrozenFigures.Sheets.Data;
        var tariffs = data.Tariffs.Select(tariff =>
            isConfirmed(tariff.Id) ? tariff with { ConfirmedOn = Start } : tariff
        );
        var request = new ComparisonRequest
        {
            Commodity = Commodity.Gas,
            Postcode = "4020",
            AnnualKwh = 15_000,
            Start = Start,
        };
        var comparison = Comparison.Of(request, data with { Tariffs = [.. tariffs] });
        return
        [
            .. Outlook.Of(comparison).Offers.Select(each => OfferWords.Chance(each, comparison.Advice.CurrentOffers)),
        ];
    }
}
