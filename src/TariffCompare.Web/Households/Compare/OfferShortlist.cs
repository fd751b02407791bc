using TariffCompare.Web.Households.Inputs;
using TariffCompare.Web.Households.Verdicts;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Households.Compare;

/// <summary>The current offers on show: filtered, with variants folded, and cut to a few.</summary>
public sealed class OfferShortlist
{
    private const int AtFirst = 5;
    private const int MoreAtOnce = 10;

    internal OfferShortlist(Verdict verdict)
    {
        Verdict = verdict;
        var current = verdict.Comparison.With(Standing.Current);
        Current =
        [
            .. verdict.IsSnapshot ? current.OrderBy(OfferWords.Name, StringComparer.OrdinalIgnoreCase) : current,
        ];

        var products = Product.Among(Current.Where(new OfferFilter(verdict.Form).Keeps)).ToList();
        var wanted = verdict.Form.WholeNumber(ListFields.Shown, AtFirst, RequestRules.MaxTop) ?? AtFirst;
        Products = [.. products.Take(wanted)];
        NextCount = products.Count > wanted ? wanted + MoreAtOnce : null;

        var onCards = Products.Select(product => product.First).Concat(verdict.Comparison.With(Standing.Own));
        Risks = new Risks(verdict.Comparison, onCards);
        Picked = Picks.PickedIn(verdict.Form, verdict);
    }

    public Verdict Verdict { get; }

    /// <summary>Unfiltered. The cheapest first, but by name in a snapshot, which must not rank.</summary>
    public IReadOnlyList<Offer> Current { get; }

    public IReadOnlyList<Product> Products { get; }

    /// <summary>How many products "show more" asks for; null if all are on show.</summary>
    public int? NextCount { get; }

    public Risks Risks { get; }

    /// <summary>The ids that the household has picked itself.</summary>
    public IReadOnlyList<string> Picked { get; }
}
