using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Comparing;

/// <summary>All of a commodity's tariffs priced for one request: a pure function of the request and the data.</summary>
public sealed class Comparison
{
    private Comparison(Household household, IReadOnlyList<Offer> offers, IReadOnlyList<Exclusion> excluded)
    {
        Household = household;
        Offers = offers;
        Excluded = excluded;
    }

    public ComparisonRequest Request => Household.Request;

    public DateInterval Days => Household.Supply.Period.Days;

    public State State => Household.Customer.State;

    public string NetworkArea => Household.NetworkArea;

    /// <summary>The cheapest first, whatever their standing.</summary>
    public IReadOnlyList<Offer> Offers { get; }

    /// <summary>
    /// Current offers first, then the others, cut to <see cref="ComparisonRequest.Top"/>; then the own contract.
    /// </summary>
    public IReadOnlyList<Offer> TopOffers =>
        field ??= [.. CurrentFirst().Take(Request.Top ?? int.MaxValue), .. With(Standing.Own)];

    public Advice Advice => field ??= new Advice(Offers, MarketDate);

    public IReadOnlyList<Exclusion> Excluded { get; }

    /// <summary>What is uncertain about all offers alike.</summary>
    public IReadOnlyList<Caveat> Caveats => field ??= [.. SharedCaveats.Of(Household)];

    internal Household Household { get; }

    internal LocalDate? MarketDate => Household.Data.Catalogue.MarketDateOf(Request.Commodity);

    /// <summary>What the API and a list give: all offers by cost, unless the request asks for the top ones.</summary>
    internal IReadOnlyList<Offer> AskedOffers => Request.Top is null ? Offers : TopOffers;

    /// <exception cref="InvalidRequestException">The request breaks <see cref="RequestRules"/>.</exception>
    public static Comparison Of(ComparisonRequest request, ReferenceData data) => Of(new Household(request, data));

    public Offer? Find(string tariffId) => Offers.FirstOrDefault(offer => offer.Tariff.Id == tariffId);

    /// <summary>An offer's place among the current ones, from 1; null for any other.</summary>
    internal int? RankOf(Offer offer) =>
        offer.Standing == Standing.Current
            ? 1 + With(Standing.Current).TakeWhile(other => other != offer).Count()
            : null;

    /// <summary>The offers of one standing, the cheapest first.</summary>
    internal IEnumerable<Offer> With(Standing standing) => Offers.Where(offer => offer.Standing == standing);

    // A request's own market is never asked for again, and would stay in memory as part of a key.
    internal static Comparison Of(Household household) =>
        Of(household, household.Market.IsAsStored ? PriceCache.Shared : PriceCache.None);

    /// <summary>
    /// The whole way: from the household to eligible sheets, their prices, their bills, and the ranking.
    /// </summary>
    internal static Comparison Of(Household household, PriceCache cache)
    {
        List<Offer> offers = [];
        List<Exclusion> excluded = [];
        foreach (var contract in Shortlist.For(household))
        {
            if (contract.Obstacles() is { Count: > 0 } obstacles)
            {
                excluded.Add(new Exclusion(contract.Tariff, obstacles));
                continue;
            }

            var supply = contract.Supply;
            var priced = cache.Price(contract.PricingInputFor(supply.Period));
            if (priced.Prices is null)
            {
                excluded.Add(new Exclusion(contract.Tariff, [priced.Obstacle!]));
                continue;
            }

            offers.Add(new Offer(contract, contract.BestBill(supply, priced.Prices)));
        }

        offers.Sort(RankRule.Compare);
        return new Comparison(household, offers, excluded);
    }

    private IEnumerable<Offer> CurrentFirst() => With(Standing.Current).Concat(With(Standing.LastSeen));
}
