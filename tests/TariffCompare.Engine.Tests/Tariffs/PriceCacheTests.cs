using CsCheck;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Tests.Tariffs;

public class PriceCacheTests
{
    private static readonly ReferenceData WithPublishedPrices = Frozen with
    {
        PublishedPrices = [new(Linz, Month("2022-02"), 5), new(Classic, Month("2022-02"), 5)],
    };

    // Few values for each field, so that many requests differ in just one, which a key must not overlook.
    private static readonly Gen<Household> Neighbours =
        from profile in Seeded.OneOf(LoadProfile.House, LoadProfile.Flat, LoadProfile.H0)
        from postcode in Seeded.OneOf("4020", "8010", "5020")
        from kwh in Seeded.OneOf(15_000, 55_000)
        from start in Seeded.OneOf("2021-10-01", "2021-10-02", "2027-01-01")
        from months in Seeded.OneOf(24, 36)
        from signedOn in Seeded.OneOf<LocalDate?>(null, Day("2021-05-03"))
        from passThrough in Seeded.OneOf(1, 0.5m)
        from options in Gen.Bool.Array[2]
        from ownPrice in Seeded.OneOf(7, 8)
        from change in Seeded.OneOf(0, 20)
        from asOf in Seeded.OneOf<YearMonth?>(null, null, Month("2022-01"))
        from data in Seeded.OneOf(Frozen, WithPublishedPrices)
        select new Household(
            new ComparisonRequest
            {
                Commodity = profile.Commodity,
                Profile = profile,
                Postcode = postcode,
                AnnualKwh = kwh,
                Start = Day(start),
                Months = months,
                SignedOn = signedOn,
                IncreasePassThrough = passThrough,
                DirectDebit = options[0],
                EInvoice = options[1],
                OwnContract = new OwnContract(ownPrice, 60),
                MarketChangePercent = change,
                AsOf = asOf,
            },
            data
        );

    [Theory]
    [InlineData(1_000_000)]
    [InlineData(500)]
    public void Parallel_requests_get_the_same_results_with_the_cache_as_without(int capacity)
    {
        var cache = new PriceCache(capacity);
        var others = Any.Requests.Draw(300).Select(request => new Household(request, WithPublishedPrices));
        List<Household> households = [.. Neighbours.Draw(1_500), .. others];

        Parallel.ForEach(households, household =>
        {
            var cached = ResultsOf(Comparison.Of(household, cache));
            var fresh = ResultsOf(Comparison.Of(household, PriceCache.None));

            cached.Should().NotBeEmpty().And.Equal(fresh, "of {0}", household.Request);
        });
    }

    [Fact]
    public void A_second_customer_with_the_same_terms_gets_the_same_price_list()
    {
        var cache = new PriceCache(capacity: 1_000);

        var first = Comparison.Of(new Household(Gas("2027-01-01", 12_000), Frozen), cache);
        var second = Comparison.Of(new Household(Gas("2027-01-01", 18_000), Frozen), cache);

        second.Find(Linz)!.Bill.Prices.Should().BeSameAs(first.Find(Linz)!.Bill.Prices);
    }

    [Fact]
    public void A_thousand_start_dates_never_fill_it_past_its_capacity()
    {
        var cache = new PriceCache(capacity: 600);
        for (var day = 0; day < 1_000; day++)
        {
            var request = Gas("2025-01-01") with { Start = Day("2025-01-01").PlusDays(day) };

            Comparison.Of(new Household(request, Frozen), cache);

            cache.MonthsKept.Should().BeInRange(1, 600);
        }
    }

    private static List<object> ResultsOf(Comparison comparison) => [.. comparison.Offers.SelectMany(FiguresOf)];

    private static object[] FiguresOf(Offer offer) =>
        [offer.Tariff.Id, offer.Amounts, offer.Basis, offer.CapUnknown, .. offer.Months];
}
