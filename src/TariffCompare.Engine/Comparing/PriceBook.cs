using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Comparing;

/// <summary>The market that a request sees, and what follows from it for all customers alike.</summary>
internal sealed class PriceBook
{
    // Kept beside the snapshot and not in it, so that a copy made by "with" starts afresh.
    private static readonly ConditionalWeakTable<ReferenceData, PriceBook> OfSnapshots = [];

    private readonly Dictionary<string, Dictionary<YearMonth, decimal>> published = [];
    private readonly ConcurrentDictionary<(string TariffId, LocalDate Sheet), FloaterPrices>? floaters;

    private PriceBook(MarketScenario market, IEnumerable<PublishedPrice> publishedPrices, bool isShared)
    {
        Market = market;
        floaters = isShared ? [] : null;
        foreach (var price in publishedPrices)
        {
            published.TryAdd(price.TariffId, []);
            published[price.TariffId][price.Month] = price.WorkPrice;
        }
    }

    public MarketScenario Market { get; }

    /// <summary>Requests that leave the market as it is stored share one book.</summary>
    public static PriceBook For(ComparisonRequest request, ReferenceData data) =>
        request is { AsOf: null, IndexValues.Count: 0, MarketChangePercent: 0 }
            ? OfSnapshots.GetValue(data, static snapshot => new(MarketScenario.Level(snapshot.Market, 0), snapshot.PublishedPrices, isShared: true))
            : OwnBook(request, data);

    public IReadOnlyDictionary<YearMonth, decimal>? PublishedPricesOf(Tariff tariff) => published.GetValueOrDefault(tariff.Id);

    /// <summary>Null where no other request could use them.</summary>
    public FloaterPrices? PricesOf(Tariff tariff, Sheet sheet) =>
        sheet.Pricing is Floater ? floaters?.GetOrAdd((tariff.Id, sheet.ValidFrom), static _ => new(keepsForecasts: true)) : null;

    private static PriceBook OwnBook(ComparisonRequest request, ReferenceData data)
    {
        var known = request.AsOf is { } asOf ? data.Market.Until(asOf) : data.Market;
        var market = MarketScenario.Level(request.IndexValues.Count > 0 ? known.With(request.IndexValues) : known, request.MarketChangePercent);
        return new(market, data.PublishedPrices.Where(price => !(price.Month > request.AsOf)), isShared: false);
    }
}
