using TariffCompare.Engine.Comparing;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Tests.Shared.Offers;

public class ChancesTests
{
    private static readonly LocalDate Start = new(2027, 1, 1);

    [Fact]
    public void The_only_confirmed_offer_is_not_measured_against_old_sheets()
    {
        var words = WordsBy(isConfirmed: _ => false);

        words[true].Should().ContainSingle().Which.Should().BeNull();
        words[false]
            .Should()
            .NotBeEmpty()
            .And.OnlyContain(text => text!.StartsWith("Auf dem Papier in ", StringComparison.Ordinal));
    }

    [Fact]
    public void Confirmed_offers_share_all_cases_among_themselves()
    {
        var words = WordsBy(isConfirmed: id => id == "graz-flex-cap")[true].ToList();

        words
            .Should()
            .HaveCount(2)
            .And.OnlyContain(text => text!.StartsWith("Unter den bestätigten Tarifen in ", StringComparison.Ordinal));
        words
            .Sum(text => int.Parse(text!.Split(' ')[5], System.Globalization.CultureInfo.InvariantCulture))
            .Should()
            .BeInRange(99, 101);
    }

    private static ILookup<bool, string?> WordsBy(Func<string, bool> isConfirmed)
    {
        var data = FrozenFigures.Sheets.Data;
        data = data with
        {
            Tariffs =
            [
                .. data.Tariffs.Select(tariff => isConfirmed(tariff.Id) ? tariff with { ConfirmedOn = Start } : tariff),
            ],
        };
        var comparison = Comparison.Of(
            new()
            {
                Commodity = Commodity.Gas,
                Postcode = "4020",
                AnnualKwh = 15_000,
                Start = Start,
            },
            data
        );
        var outlook = Outlook.Of(comparison);
        return outlook.Offers.ToLookup(each => each.Offer.Confirmed, new Chances(comparison, outlook).Of);
    }
}
