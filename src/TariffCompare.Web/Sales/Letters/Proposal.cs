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
    private readonly ReferenceData data;

    internal Proposal(Comparison comparison, Offer offer, LocalDate today, ReferenceData data)
    {
        Comparison = comparison;
        Offer = offer;
        this.today = today;
        this.data = data;
        Detail = OfferDetail.Of(comparison.Request, offer.Tariff.Id, data)!;
    }

    /// <summary>Of the seller's tariffs and the customer's contract alone.</summary>
    public Comparison Comparison { get; }

    public ComparisonRequest Request => Comparison.Request;

    public Offer Offer { get; }

    public OfferDetail Detail { get; }

    public PackageWorth? BestPackage => Detail.Packages.MaxBy(worth => worth.Total);

    /// <summary>The same customer and package over the last twelve months.</summary>
    public Comparison Past =>
        field ??= Comparison.Of(Request.For(Ranking.Back, today) with { BonusPackage = Offer.BonusPackage?.Id }, data);

    public Outlook Outlook => field ??= Outlook.Of(Comparison, other => other == Offer);

    /// <summary>Off the current contract's bill, without perks; null if there is no current contract.</summary>
    public decimal? Saving => SavingIn(Comparison);

    /// <summary>Also null if the past cannot be priced.</summary>
    public decimal? PastSaving => SavingIn(Past);

    internal MarketPlace Place =>
        field ??= new MarketPlace(Offer, Comparison.Of(Request with { Tariffs = null }, data), today);

    /// <summary>The measurements that the yearly consumption comes from; null if it was simply typed.</summary>
    internal OwnConsumption? Measurements { get; init; }

    /// <summary>The index values behind the first year and the look back.</summary>
    public IEnumerable<IndexValue> IndexValues() =>
        new[] { OfferDetail.Of(Past.Request, Offer.Tariff.Id, data), Detail }
            .SelectMany(detail => detail?.Statement.Months ?? [])
            .SelectMany(month => Working.Of(month).Inputs)
            .Distinct();

    /// <summary>The tariff's prices in the twelve months before the start; none if they are not known.</summary>
    public IEnumerable<OfferMonth> MonthsBefore()
    {
        // One month more, because some sheets price a contract's first month by another rule.
        var start = Request.Start.With(DateAdjusters.StartOfMonth).PlusMonths(-13);
        var earlier = Comparison.Of(Request with { Start = start, Months = 13, SignedOn = start }, data);
        return earlier.Find(Offer.Tariff.Id)?.Months.Skip(1) ?? [];
    }

    private decimal? SavingIn(Comparison period) =>
        period.Find(Tariff.OwnContractId)?.Amounts.TotalGross - period.Find(Offer.Tariff.Id)?.Amounts.TotalGross;
}
