using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households;

/// <summary>A comparison, with the words for its period.</summary>
public sealed record PricedPeriod(Ranking Period, Comparison Comparison)
{
    public string Title => Period == Ranking.Custom ? Show.Days(Comparison.Days) : T($"Compare.Period.{Period}");

    /// <summary>What the figures of the period assume.</summary>
    public string Assumption =>
        (Request.MarketChangePercent, Comparison.Offers.Any(offer => offer.Basis == Basis.Forecast)) switch
        {
            _ when Period == Ranking.Back => T("Compare.Recalculated"),
            (_, false) => T("Compare.AtKnownPrices"),
            (0, _) => T("Compare.IfPricesStay"),
            var (change, _) => T("Compare.IfMarketMoves", Show.SignedPercent(change)),
        };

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

    /// <summary>"€1,200 a year", or "for 18 months".</summary>
    public string Cost(decimal euros) =>
        Request.Months == 12
            ? T("Compare.AYear", Show.Euros(euros))
            : T("Compare.ForMonths", Show.Euros(euros), Show.MonthCount(Request.Months));
}
