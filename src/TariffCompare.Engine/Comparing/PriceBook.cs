using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Comparing;

/// <summary>The market that a request sees, and what follows from it for all customers alike.</summary>
internal sealed class PriceBook
{
    // Bounds the memory. Later cohorts are worked out for each request, which is only slower.
    private const int MostCohortMonths = 12_000;

    // Kept beside the snapshot and not in it, so that a copy made by "with" starts afresh.
    private static readonly ConditionalWeakTable<ReferenceData, PriceBook> OfSnapshots = [];

    private readonly Dictionary<string, Dictionary<YearMonth, decimal>> published = [];
    private readonly ConcurrentDictionary<(string TariffId, LocalDate Sheet), FloaterPrices>? floaters;
    private readonly ConcurrentDictionary<CohortKey, Cohort>? cohorts;
    private int cohortMonths;

    private PriceBook(MarketScenario market, IEnumerable<PublishedPrice> publishedPrices, bool isShared)
    {
        Market = market;
        floaters = isShared ? [] : null;
        cohorts = isShared ? [] : null;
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
            ? OfSnapshots.GetValue(data, static snapshot =>
                new(MarketScenario.Level(snapshot.Market, 0), snapshot.PublishedPrices, isShared: true)
            )
            : OwnBook(request, data);

    public IReadOnlyDictionary<YearMonth, decimal>? PublishedPricesOf(Tariff tariff) =>
        published.GetValueOrDefault(tariff.Id);

    /// <summary>Null where no other request could use them.</summary>
    public FloaterPrices? PricesOf(Tariff tariff, Sheet sheet) =>
        sheet.Pricing is Floater
            ? floaters?.GetOrAdd((tariff.Id, sheet.ValidFrom), static _ => new(keepsForecasts: true))
            : null;

    /// <summary>Its shape is one kWh a year, split by the load profile.</summary>
    public Cohort CohortOf(in CohortKey key)
    {
        if (cohorts is not null && cohorts.TryGetValue(key, out var known))
        {
            return known;
        }

        var period = BillingPeriod.FirstMonths(key.Start, key.Months);
        var cohort = new Cohort(new(period, ConsumptionSplit.OfYearly(1, period, key.Weights)));
        if (cohortMonths < MostCohortMonths && cohorts?.TryAdd(key, cohort) == true)
        {
            Interlocked.Add(ref cohortMonths, period.MonthCount);
        }

        return cohort;
    }

    private static PriceBook OwnBook(ComparisonRequest request, ReferenceData data)
    {
        var known = request.AsOf is { } asOf ? data.Market.Until(asOf) : data.Market;
        var market = MarketScenario.Level(
            request.IndexValues.Count > 0 ? known.With(request.IndexValues) : known,
            request.MarketChangePercent
        );
        return new(market, data.PublishedPrices.Where(price => !(price.Month > request.AsOf)), isShared: false);
    }
}
