using TariffCompare.Web.Households.Inputs;
using TariffCompare.Web.Shared.Charts;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Households.Verdicts;

/// <summary>Up to four offers to look at closely: those that the household picked, else those of its verdict.</summary>
public sealed class Picks
{
    private const int LeastByDefault = 2;

    private readonly Dictionary<string, int> looks = [];

    internal Picks(Form form, Verdict verdict)
    {
        Verdict = verdict;
        var picked = PickedIn(form, verdict);
        string[] asked = [form[PickFields.Subject], form[PickFields.Rival]];
        var askedBesides = asked.Where(id => Exists(id, verdict));
        var others = picked.Count > 0 ? picked : OfVerdict(verdict);
        var kept = askedBesides.Concat(others).Distinct().Take(PickFields.Most).ToList();
        Ids = [.. others.Concat(askedBesides).Distinct().Where(kept.Contains)];

        var hasOwn = Ids.Contains(Tariff.OwnContractId);
        Request = verdict.Request with
        {
            Tariffs = [.. Ids.Where(id => id != Tariff.OwnContractId)],
            OwnContract = hasOwn ? verdict.Request.OwnContract : null,
            OwnTariff = hasOwn ? verdict.Request.OwnTariff : null,
        };
        Period = verdict.Period with { Comparison = Comparison.Of(Request, verdict.Data) };
        HandOutLooks();
    }

    public Verdict Verdict { get; }

    /// <summary>In the order of picking. The household cannot have some of them, perhaps.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <summary>The household's, for these offers alone.</summary>
    public ComparisonRequest Request { get; }

    public PricedPeriod Period { get; }

    /// <summary>Those that can be priced, in the order of picking.</summary>
    public IReadOnlyList<Offer> Offers => field ??= [.. Ids.Select(Period.Comparison.Find).OfType<Offer>()];

    /// <summary>What the household picked itself, less what its present inputs no longer allow.</summary>
    public static IReadOnlyList<string> PickedIn(Form form, Verdict verdict) =>
        [
            .. PickFields
                .IdsIn(form[PickFields.Picked])
                .Distinct()
                .Where(id => Exists(id, verdict))
                .Take(PickFields.Most),
        ];

    /// <summary>The same on every page for the same picks, and never that of another pick.</summary>
    public int LookOf(Offer offer) => looks.GetValueOrDefault(offer.Tariff.Id, Looks.Neutral);

    private static bool Exists(string id, Verdict verdict) =>
        id == Tariff.OwnContractId
            ? verdict.Own is not null
            : verdict.Data.FindTariff(id)?.Commodity == verdict.Request.Commodity;

    private static List<string> OfVerdict(Verdict verdict)
    {
        Offer?[] named = [verdict.Own, verdict.Best, verdict.Guaranteed, verdict.IfSettled];
        var ids = named.OfType<Offer>().Select(offer => offer.Tariff.Id).Distinct().ToList();
        if (verdict.IsSnapshot)
        {
            return ids;
        }

        var nextBest = verdict.Comparison.TopOffers.Select(offer => offer.Tariff.Id).Except(ids);
        return [.. ids, .. nextBest.Take(LeastByDefault - ids.Count)];
    }

    private void HandOutLooks()
    {
        foreach (var offer in Offers)
        {
            var look = Looks.Of(offer.Tariff, Verdict.Data);
            while (looks.ContainsValue(look))
            {
                look = (look + 1) % Looks.Neutral;
            }

            looks[offer.Tariff.Id] = look;
        }
    }
}
