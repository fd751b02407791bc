using TariffCompare.Web.Households.Verdicts;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.SideBySide;

/// <summary>
/// The picked offers in the last twelve months. A formula can be applied to them; a price that is only known from a
/// later day cannot, and is never carried back.
/// </summary>
public sealed class PastPrices
{
    private readonly Picks picks;
    private readonly ComparisonRequest request;

    internal PastPrices(Picks picks)
    {
        this.picks = picks;
        var past = picks.Request.For(Ranking.Back, picks.Verdict.Today);
        var known = picks.Offers.Where(offer => IsKnownFrom(past.Start, offer)).ToList();
        request = past with
        {
            Tariffs = [.. known.Where(offer => !offer.IsOwnContract).Select(offer => offer.Tariff.Id)],
            OwnContract = null,
        };
        LastYear = new PricedPeriod(Ranking.Back, Comparison.Of(request, picks.Verdict.Data));
    }

    public PricedPeriod LastYear { get; }

    /// <summary>The picks' own period, and the last year unless that is the same.</summary>
    public IReadOnlyList<PricedPeriod> BesideTheirPeriod =>
        picks.Period.Period == Ranking.Back ? [picks.Period] : [picks.Period, LastYear];

    /// <summary>The last year and the running month, which leaves no gap before the year ahead.</summary>
    public Comparison UntilToday => field ??= Comparison.Of(request with { Months = 13 }, picks.Verdict.Data);

    /// <summary>Whether the month lies before the day from which the tariff is known.</summary>
    public static bool IsHypothetical(Offer offer, YearMonth month) =>
        month < offer.Tariff.Sheets[0].ValidFrom.ToYearMonth();

    private static bool IsKnownFrom(LocalDate day, Offer offer) =>
        offer.Sheet.Pricing.FloatsByFormula || offer.Tariff.Sheets[0].ValidFrom <= day;
}
