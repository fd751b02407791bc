using TariffCompare.Web.Shared.Charts;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Offers;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.Compare;

/// <summary>One household's comparisons: the ranked one, and the two that every offer shows.</summary>
public sealed class ComparisonView
{
    internal ComparisonView(Form form, ComparisonRequest request, LocalDate today, ReferenceData data)
    {
        Inputs = Form.Of(form.Texts);
        Data = data;
        Ranking = RequestForm.RankingOf(form);
        Ranked = Comparison.Of(request, data);
        Periods = [.. PeriodsOnShow().Select(period => Price(period, today))];
        HidesUnconfirmed = RequestForm.HidesUnconfirmed(form);
        Offers = [.. Ranked.Offers.Where(offer => offer.Confirmed || !HidesUnconfirmed)];
        Outlook = Outlook.Of(Ranked, Offers.Contains);
        Chances = new Chances(Ranked, Outlook);
        ConsumptionIsEstimated = ConsumptionEstimate.Of(Inputs)?.Kwh == request.AnnualKwh;
    }

    /// <summary>The inputs that led to this result, for links.</summary>
    public Form Inputs { get; }

    public ReferenceData Data { get; }

    public required OwnConsumption? Measurements { get; init; }

    public Ranking Ranking { get; }

    public Comparison Ranked { get; }

    public IReadOnlyList<PricedPeriod> Periods { get; }

    public bool HidesUnconfirmed { get; }

    public bool ConsumptionIsEstimated { get; }

    /// <summary>The offers on show, best first.</summary>
    public IReadOnlyList<Offer> Offers { get; }

    /// <summary>For the offers on show, over the ranked period.</summary>
    public Outlook Outlook { get; }

    public PricedPeriod RankedPeriod => new(Ranking, Ranked);

    public Offer? Own => Ranked.Find(Tariff.OwnContractId);

    public Offer? Cheapest => Offers.FirstOrDefault(offer => !offer.IsOwnContract);

    public Offer? CheapestConfirmed => Offers.FirstOrDefault(offer => offer.Confirmed && !offer.IsOwnContract);

    internal Chances Chances { get; }

    public int LookOf(Offer offer) => Looks.Of(offer.Tariff, Data);

    private Ranking[] PeriodsOnShow() =>
        Ranking == Ranking.Custom ? [Ranking.Custom, Ranking.Ahead, Ranking.Back] : [Ranking.Ahead, Ranking.Back];

    private PricedPeriod Price(Ranking period, LocalDate today) =>
        period == Ranking
            ? RankedPeriod
            : new PricedPeriod(period, Comparison.Of(Ranked.Request.For(period, today), Data));
}
