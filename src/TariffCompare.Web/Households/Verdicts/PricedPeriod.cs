using TariffCompare.Web.Shared.Offers;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.Verdicts;

/// <summary>A comparison, with the words for its period.</summary>
public sealed record PricedPeriod(Ranking Period, Comparison Comparison)
{
    public string Title => Period == Ranking.Custom ? Show.Days(Comparison.Days) : T($"Compare.Period.{Period}");

    /// <summary>What the figures of the period assume.</summary>
    public string Assumption
    {
        get
        {
            if (Period == Ranking.Back)
            {
                return T("Compare.Recalculated");
            }

            var holdsAPrice = Comparison.Offers.Any(offer => offer.Basis == Basis.Forecast || offer.Doubt is not null);
            return ChosenAssumption ?? T(holdsAPrice ? "Compare.IfPricesStay" : "Compare.AtKnownPrices");
        }
    }

    /// <summary>Null unless the household asked for another market than today's.</summary>
    public string? ChosenAssumption
    {
        get
        {
            var change = Request.MarketChangePercent;
            string?[] parts =
            [
                change == 0 ? null : T("Compare.IfMarketMoves", Show.SignedPercent(change)),
                Request.Scenario == Scenario.Settle ? T("Compare.IfPricesSettle") : null,
            ];
            return string.Join(", ", parts.OfType<string>()) is { Length: > 0 } chosen ? chosen : null;
        }
    }

    /// <summary>"a year", or "for 18 months".</summary>
    public string Length =>
        Request.Months == 12 ? T("Compare.AYear") : T("Compare.ForMonths", Show.MonthCount(Request.Months));

    private ComparisonRequest Request => Comparison.Request;

    /// <summary>The sentence that says what was priced.</summary>
    public string Scope(string? otherAssumption = null) =>
        T(
            "Compare.Scope",
            Show.Kwh(Request.AnnualKwh),
            Names.Of(Request.Commodity),
            Request.Postcode,
            Comparison.NetworkArea,
            Show.Days(Comparison.Days),
            otherAssumption ?? Assumption
        );

    /// <summary>"€1,200 a year", or "€1,800 for 18 months".</summary>
    public string Cost(decimal euros) => $"{OfferWords.Euros(euros)} {Length}";
}
