using TariffCompare.Engine.Tariffs.Strategies;
using TariffCompare.Web.Shared.Meters;
using TariffCompare.Web.Shared.Offers;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>
/// One of the seller's tariffs priced for a customer's first year, beside its rivals and its own past.
/// </summary>
public sealed class Proposal
{
    private readonly LocalDate today;

    internal Proposal(Comparison comparison, Offer offer, SellerOptions seller, LocalDate today, ReferenceData data)
    {
        Comparison = comparison;
        Offer = offer;
        Seller = seller;
        this.today = today;
        Data = data;
        Detail = OfferDetail.Of(comparison.Request, offer.Tariff.Id, data)!;
    }

    /// <summary>Of the seller's tariffs and the customer's contract alone.</summary>
    public Comparison Comparison { get; }

    public ComparisonRequest Request => Comparison.Request;

    public Offer Offer { get; }

    public OfferDetail Detail { get; }

    public PackageWorth? BestPackage => Detail.Packages.MaxBy(worth => worth.Total);

    public PackageWorth? QuotedPackage => Detail.Packages.FirstOrDefault(worth => worth.Package == Offer.BonusPackage);

    /// <summary>False for a listed price without a formula, which tells nothing of earlier months.</summary>
    public bool HasPast => Offer.Sheet.Pricing is not HeldPrice;

    /// <summary>The same customer and package over the last twelve months.</summary>
    public Comparison Past =>
        field ??= Comparison.Of(Request.For(Ranking.Back, today) with { BonusPackage = Offer.BonusPackage?.Id }, Data);

    public Outlook Outlook => field ??= Outlook.Of(Comparison, other => other == Offer);

    /// <summary>Off the current contract's bill, without perks; null if there is no current contract.</summary>
    public decimal? Saving => SavingIn(Comparison);

    /// <summary>Also null if the past cannot be priced.</summary>
    public decimal? PastSaving => HasPast ? SavingIn(Past) : null;

    internal ReferenceData Data { get; }

    internal MarketPlace Place => field ??= new MarketPlace(this, today);

    internal SellerOptions Seller { get; }

    /// <summary>Who sells the tariff. A market list gives no address, so a listed offer takes that of a sheet.</summary>
    internal Contact SoldBy
    {
        get
        {
            var sheetsOfSeller = Data.Tariffs.Where(tariff => tariff.Listing is null && Seller.Sells(tariff));
            var source = Offer.Tariff.Listing is null ? Offer.Tariff : sheetsOfSeller.FirstOrDefault(Offer.Tariff);
            return source.SalesPartner ?? source.Supplier;
        }
    }

    /// <summary>The measurements that the yearly consumption comes from; null if it was simply typed.</summary>
    internal OwnConsumption? Measurements { get; init; }

    /// <summary>The index values behind the first year and the look back.</summary>
    public IEnumerable<IndexValue> IndexValues() =>
        new[] { OfferDetail.Of(Past.Request, Offer.Tariff.Id, Data), Detail }
            .SelectMany(detail => detail?.Statement.Months ?? [])
            .SelectMany(month => Working.Of(month).Inputs)
            .Distinct();

    /// <summary>The tariff's prices in the twelve months before the start; none if they are not known.</summary>
    public IEnumerable<OfferMonth> MonthsBefore()
    {
        if (!HasPast)
        {
            return [];
        }

        // One month more, because some sheets price a contract's first month by another rule.
        var start = Request.Start.With(DateAdjusters.StartOfMonth).PlusMonths(-13);
        var earlier = Comparison.Of(Request with { Start = start, Months = 13, SignedOn = start }, Data);
        return earlier.Find(Offer.Tariff.Id)?.Months.Skip(1) ?? [];
    }

    private decimal? SavingIn(Comparison period) =>
        period.Find(Tariff.OwnContractId)?.Amounts.TotalGross - period.Find(Offer.Tariff.Id)?.Amounts.TotalGross;
}
