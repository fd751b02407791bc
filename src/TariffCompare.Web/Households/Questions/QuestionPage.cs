using TariffCompare.Web.Shared.Charts;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Offers;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.Questions;

/// <summary>A page that answers one question about the comparison page's offers.</summary>
public abstract class QuestionPage : HouseholdPage
{
    protected PricedPeriod Period { get; private set; } = null!;

    /// <summary>The offers that the comparison page shows, best first.</summary>
    protected IReadOnlyList<Offer> Offers { get; private set; } = [];

    /// <summary>
    /// The offer that an answer speaks of unless asked otherwise: the best tariff, and a confirmed one if there is any.
    /// </summary>
    protected Offer Recommended =>
        Offers.OrderBy(offer => offer.IsOwnContract).ThenByDescending(offer => offer.Confirmed).First();

    protected bool IsShown(Offer offer) => offer.Confirmed || !RequestForm.HidesUnconfirmed(Form);

    protected int LookOf(Offer offer) => Looks.Of(offer.Tariff, Data);

    /// <summary>In an order that no choice changes, so that the arrow keys get through the whole list.</summary>
    protected IReadOnlyList<Choice> OfferChoices(Offer? except = null) =>
        [
            .. Offers
                .Where(offer => offer.Tariff.Id != except?.Tariff.Id)
                .Select(offer => new Choice(offer.Tariff.Id, OfferWords.Name(offer)))
                .OrderBy(choice => choice.Label, StringComparer.OrdinalIgnoreCase),
        ];

    protected void Present(Comparison comparison, Ranking? period = null)
    {
        Period = new PricedPeriod(period ?? RequestForm.RankingOf(Form), comparison);
        Offers = [.. comparison.Offers.Where(IsShown)];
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
