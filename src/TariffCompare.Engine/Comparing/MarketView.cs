using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>The index values and published prices that one request sees, and the future that it assumes.</summary>
/// <param name="IsAsStored">False if the request hides or adds values, so that no other request sees the same.</param>
internal sealed record MarketView(MarketScenario Assumed, PublishedPriceTable Published, bool IsAsStored)
{
    public MarketData Known => Assumed.Known;

    public static MarketView Of(ComparisonRequest request, ReferenceData data)
    {
        var known = data.Market;
        var published = data.Published;
        if (request.AsOf is { } asOf)
        {
            known = known.Until(asOf);
            published = published.Until(asOf);
        }

        if (request.IndexValues.Count > 0)
        {
            known = known.With(request.IndexValues);
        }

        var scenario = new MarketScenario(known, CourseOf(request.Scenario, request.MarketChangePercent));
        return new MarketView(scenario, published, IsAsStored: known == data.Market);
    }

    public static MarketCourse CourseOf(Scenario scenario, decimal changePercent) =>
        scenario == Scenario.Settle ? new SettlingCourse(changePercent) : new LevelCourse(changePercent);
}
