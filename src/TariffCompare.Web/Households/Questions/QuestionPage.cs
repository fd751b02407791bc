using TariffCompare.Web.Households.Verdicts;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Households.Questions;

/// <summary>A page that answers one question about the picked offers.</summary>
public abstract class QuestionPage : PickedOffersPage
{
    protected PricedPeriod Period { get; private set; } = null!;

    /// <summary>The cheapest first, or as they were picked where <see cref="Ranks"/> is false.</summary>
    protected IReadOnlyList<Offer> Offers { get; private set; } = [];

    /// <summary>False while the market's prices are too old to call one offer cheaper than another.</summary>
    protected bool Ranks => !Picks!.Verdict.IsSnapshot;

    /// <summary>What an answer speaks of unless asked otherwise: the best offer, a current one first.</summary>
    protected Offer Recommended => Offers.MinBy(offer => offer.Standing)!;

    protected int LookOf(Offer offer) => Picks!.LookOf(offer);

    /// <summary>In an order that no choice changes, so that the arrow keys get through the whole list.</summary>
    protected IReadOnlyList<Choice> OfferChoices(Offer? except = null) =>
        [
            .. Offers
                .Where(offer => offer.Tariff.Id != except?.Tariff.Id)
                .Select(offer => new Choice(offer.Tariff.Id, OfferWords.Name(offer)))
                .OrderBy(choice => choice.Label, StringComparer.OrdinalIgnoreCase),
        ];

    protected void Present(PricedPeriod period)
    {
        Period = period;
        Offers = Ranks ? period.Comparison.Offers : [.. Picks!.Ids.Select(period.Comparison.Find).OfType<Offer>()];
    }

    /// <summary>
    /// The offer that a field names. A name from an earlier household, who could have other tariffs, is dropped.
    /// </summary>
    protected Offer? Chosen(string field)
    {
        var chosen = Offers.FirstOrDefault(offer => offer.Tariff.Id == Form[field]);
        Form[field] = chosen?.Tariff.Id ?? "";
        return chosen;
    }
}
