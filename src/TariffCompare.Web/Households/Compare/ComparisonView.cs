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
        (Inputs, Data, Ranking) = (Form.Of(form.Texts), data, RequestForm.RankingOf(form));
        Ranked = Comparison.Of(request, data);
        Periods =
        [
            .. Enum.GetValues<Ranking>()
                .Where(period => period != Ranking.Custom || Ranking == period)
                .OrderByDescending(period => period == Ranking.Custom)
                .Select(period => new PricedPeriod(
                    period,
                    period == Ranking ? Ranked : Comparison.Of(request.For(period, today), data)
                )),
        ];
        HidesUnconfirmed = form.Flag("hideUnconfirmed") ?? false;
        Offers = [.. Ranked.Offers.Where(offer => offer.Confirmed || !HidesUnconfirmed)];
        Outlook = Outlook.Of(Ranked, Offers.Contains);
        Chances = new(Ranked, Outlook);
        ConsumptionIsEstimated = ConsumptionEstimate.Of(Inputs)?.Kwh == request.AnnualKwh;
    }

    /// <summary>The inputs that led to this result, for links.</summary>
    public Form Inputs { get; }

    public ReferenceData Data { get; }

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
}
