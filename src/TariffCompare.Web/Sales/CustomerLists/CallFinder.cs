using TariffCompare.Files.Customers;
using TariffCompare.Store.Quotes;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>Finds the seller's best current tariff for each customer of a list, or the reason why there is none.</summary>
internal sealed class CallFinder(SellerOptions seller, LocalDate today, ReferenceData data)
{
    private readonly ILookup<Commodity, string> soldIds = data
        .Tariffs.Where(seller.Sells)
        .ToLookup(tariff => tariff.Commodity, tariff => tariff.Id);

    /// <summary>Null for a row that could not be read.</summary>
    public Call? For(in PricedCustomer customer)
    {
        if (customer.Comparison is not { } priced)
        {
            return null;
        }

        // A rank among a few named tariffs would flatter.
        var market = priced.Request.Tariffs is null
            ? priced
            : Comparison.Of(priced.Request with { Tariffs = null }, data);
        var request = market.Request;
        var best = market.With(Standing.Current).FirstOrDefault(offer => seller.Sells(offer.Tariff));
        var person = PersonOf(customer, request.Postcode);
        return best is null
            ? new Call(customer.Id, person, request, Offer: null, WhyNone(request))
            : new Call(customer.Id, person, request, OfferOf(best, market), DoubtAboutSaving(best, market));
    }

    private static QuoteCustomer PersonOf(in PricedCustomer customer, string postcode) =>
        new(
            Name: customer.Name,
            Street: customer.StreetAndNumber,
            Postcode: postcode,
            Town: customer.TextOf(CustomerColumns.Town),
            Email: customer.TextOf(CustomerColumns.Email),
            Phone: customer.Phone
        );

    private static string DoubtAboutSaving(Offer best, Comparison market)
    {
        if (market.Request.OwnTariff == best.Tariff.Id)
        {
            return T("Calls.HasItAlready");
        }

        if (market.Excluded.FirstOrDefault(excluded => excluded.Tariff.Id == Tariff.OwnContractId) is { } own)
        {
            return T("Calls.ContractNotPriced", Reasons.For(own));
        }

        return Reasons.ForOwnPrice(market.Request) ?? "";
    }

    private static string NoneFits(IEnumerable<Exclusion> exclusions)
    {
        var obstacles = exclusions.SelectMany(excluded => excluded.Obstacles).ToList();

        // Sheets give the supply area by state and lists by network area. One of the two says enough.
        if (obstacles.Exists(obstacle => obstacle is OutsideSupplyArea))
        {
            obstacles.RemoveAll(obstacle => obstacle is OutsideNetworkAreas);
        }

        var reasons = obstacles.Select(Reasons.For).Distinct();
        return T("Calls.NoneFits", string.Join(' ', reasons));
    }

    private CallOffer OfferOf(Offer best, Comparison market) =>
        new()
        {
            Tariff = best.Tariff,
            TotalGross = best.Amounts.TotalGross,
            PerksGross = best.PerksGross,
            Basis = best.Basis,
            CurrentGross = market.Find(Tariff.OwnContractId)?.Amounts.TotalGross,
            Rank = market.RankOf(best)!.Value,
            CurrentOffers = market.Advice.CurrentOffers,
            IsMarketOutdated = MarketAges.Of(market.MarketDate, today) == MarketAge.Outdated,
        };

    private string WhyNone(ComparisonRequest request)
    {
        if (!soldIds.Contains(request.Commodity))
        {
            return T("Calls.NoneSold");
        }

        // Named, even the listed offers that are stale or sold elsewhere are priced or excluded with a reason.
        var named = request with { Tariffs = [.. soldIds[request.Commodity]], OwnContract = null, OwnTariff = null };
        var sold = Comparison.Of(named, data);
        var currentButExcluded = sold
            .Excluded.Where(excluded => data.Catalogue.IsCurrent(excluded.Tariff, request.Start))
            .ToList();
        if (currentButExcluded.Count > 0)
        {
            return NoneFits(currentButExcluded);
        }

        if (sold.Offers.Count == 0)
        {
            return NoneFits(sold.Excluded);
        }

        var lastConfirmed = sold.Offers.Max(offer => offer.Tariff.ConfirmedOn);
        return T("Calls.NoneCurrent", Show.Day(request.Start), Show.Day(lastConfirmed));
    }
}
