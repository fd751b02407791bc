using TariffCompare.Store.Quotes;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>The issued version that a quote or a draft is compared with.</summary>
public sealed record EarlierVersion(string Reference, IReadOnlyList<FrozenOffer> Offers)
{
    /// <summary>Null for a first version.</summary>
    internal static EarlierVersion? Of(Quote quote, List<Quote> versions) =>
        versions.Find(version => version.Version == quote.Version - 1) is { } before
            ? new EarlierVersion(before.Reference!, before.Content.ReadFrozen().Offers)
            : null;
}
