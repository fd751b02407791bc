using TariffCompare.Store.Quotes;

namespace TariffCompare.Web.Sales.CustomerLists;

/// <summary>One row of a call list: a customer's commodity, and what the seller can offer for it.</summary>
/// <param name="Offer">Null if the seller has no current tariff for this customer.</param>
/// <param name="Note">Why there is no offer, or why its saving may mislead; else empty.</param>
internal sealed record Call(
    string Id,
    QuoteCustomer Customer,
    ComparisonRequest Request,
    CallOffer? Offer,
    string Note
);

/// <summary>The seller's best current tariff. It holds figures only, so that a long list stays small.</summary>
internal sealed record CallOffer
{
    public required Tariff Tariff { get; init; }

    public required decimal TotalGross { get; init; }

    public required decimal PerksGross { get; init; }

    public required Basis Basis { get; init; }

    /// <summary>The bill under the customer's contract; null if that is not known.</summary>
    public required decimal? CurrentGross { get; init; }

    /// <summary>From 1, among the current offers.</summary>
    public required int Rank { get; init; }

    public required int CurrentOffers { get; init; }

    /// <summary>Pages and workbooks then name no rank.</summary>
    public required bool IsMarketOutdated { get; init; }

    /// <summary>Between the two bills, without perks, as a quote gives it; negative if the offer costs more.</summary>
    public decimal? SavingGross => CurrentGross - TotalGross;
}
