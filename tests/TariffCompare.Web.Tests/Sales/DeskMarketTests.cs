using TariffCompare.Engine.Comparing;
using TariffCompare.Web.Sales.Desk;
using TariffCompare.Web.Shared;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class DeskMarketTests
{
    private static readonly ReferenceData Market = FrozenFigures.Market.Data;

    [Fact]
    public void Other_dealers_of_the_same_brand_are_not_the_seller()
    {
        var sold = Market.Tariffs.Where(new SellerOptions().Sells).ToList();

        sold.Should().HaveCount(6);
        sold.Where(tariff => tariff.Listing is not null)
            .Should()
            .OnlyContain(tariff => tariff.Supplier.Name == "AVIA Hoffelner");
        Market
            .Tariffs.Count(new SellerOptions { Supplier = "goldgas", ListedAs = "avia eigl" }.Sells)
            .Should()
            .Be(1 + 6);
    }

    [Fact]
    public void The_desk_gives_the_rank_and_the_three_best_current_rivals()
    {
        var forms = Typed("Test");
        forms[Commodity.Gas]["fuelLitresPerYear"] = "";

        var place = Desk(forms, Today).Offers.Single().Proposal!.Place;

        place.Proposed.Rank.Should().Be(30);
        place.CurrentOffers.Should().Be(46);
        place.Rivals.Select(rival => rival.Rank).Should().Equal(1, 2, 3);
        place.Rivals.Should().OnlyContain(rival => rival.Offer.Standing == Standing.Current);
    }

    [Fact]
    public void An_outdated_market_gives_no_rank_and_no_rival()
    {
        var place = Desk(Typed("Test"), new LocalDate(2027, 3, 21)).Offers.Single().Proposal!.Place;

        place.Proposed.Rank.Should().BeNull();
        place.Rivals.Should().BeEmpty();
        place.AgeNote.Should().NotBeNull();
    }

    [Theory]
    [InlineData("electricity-avia-hoffelner-sonnenstrom")]
    [InlineData("electricity-avia-hoffelner-classic-strom-futures-floater")]
    public void A_stale_listed_offer_is_quoted_only_when_picked_and_vouched_for(string tariff)
    {
        var forms = Typed("Test", "electricity");
        Desk(forms, Today).Offers.Single().Proposal!.Offer.Tariff.Listing.Should().BeNull();

        forms[Commodity.Electricity]["tariff"] = tariff;
        var unvouched = Desk(forms, Today);
        unvouched.Freeze().Should().BeNull();
        forms[Commodity.Electricity][unvouched.Offers.Single().TermsField!] = "true";

        var quoted = Desk(forms, Today).Freeze()!.Offers.Single();

        quoted.Should().BeEquivalentTo(new { TariffId = tariff, TermsConfirmedByAuthor = true });
    }

    private static DeskResult Desk(DeskForms forms, LocalDate today) =>
        new(forms, new SellerOptions(), today, Market, marksEmptyFields: true);
}
