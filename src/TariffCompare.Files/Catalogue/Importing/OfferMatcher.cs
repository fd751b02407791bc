using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Catalogue.Importing;

/// <summary>How a row was found to be a stored tariff, the surest first.</summary>
internal enum MatchedBy
{
    Id,
    WholeName,
    Link,
    NameWithoutEdition,
    Nothing,
}

/// <param name="Identity">The tariff's id, or what the rows of one new offer share.</param>
internal sealed record OfferMatch(Tariff? Tariff, MatchedBy By, string Identity);

/// <summary>Finds the stored tariff that a row stands for.</summary>
internal sealed class OfferMatcher
{
    private readonly Suppliers suppliers;
    private readonly Dictionary<string, Tariff> byId;
    private readonly List<NamedTariff> named;
    private readonly ILookup<string, Tariff> byKey;
    private readonly ILookup<string, string> linkedIds;

    public OfferMatcher(IReadOnlyList<Tariff> tariffs, IEnumerable<OfferLink> links, Suppliers suppliers)
    {
        this.suppliers = suppliers;
        byId = tariffs.ToDictionary(tariff => tariff.Id);
        named = [.. tariffs.Select(tariff => new NamedTariff(tariff, NameOf(tariff)))];
        byKey = named.ToLookup(each => each.Name.Key, each => each.Tariff);
        linkedIds = links.ToLookup(
            link => NameOf(link.Commodity, link.Supplier, link.Product).Key,
            link => link.TariffId
        );
    }

    public Tariff? Find(string? id) => id is null ? null : byId.GetValueOrDefault(id);

    /// <param name="listedIds">The ids in the row's list. A row with another id is none of those offers.</param>
    public OfferMatch Match(ListRow row, IReadOnlySet<string> listedIds)
    {
        if (Find(row.Id) is { } withId)
        {
            return Found(withId, MatchedBy.Id);
        }

        if (NameOf(row) is not { Key: var key })
        {
            return new OfferMatch(null, MatchedBy.Nothing, row.Id ?? "");
        }

        var namesakes = byKey[key].Where(tariff => row.Id is null || !listedIds.Contains(tariff.Id)).ToList();
        if (namesakes.FindAll(tariff => HasWholeName(tariff, row)) is [var sameName])
        {
            return Found(sameName, MatchedBy.WholeName);
        }

        if (linkedIds[key].Select(Find).LastOrDefault(tariff => tariff is not null) is { } linked)
        {
            return Found(linked, MatchedBy.Link);
        }

        return namesakes is [var only]
            ? Found(only, MatchedBy.NameWithoutEdition)
            : new OfferMatch(null, MatchedBy.Nothing, row.Id ?? key);
    }

    /// <summary>The tariffs with nearly the row's supplier and product.</summary>
    public IEnumerable<Tariff> Near(ListRow row) =>
        NameOf(row) is { } name ? named.Where(each => each.Name.IsNear(name)).Select(each => each.Tariff) : [];

    /// <summary>Whether the two are called the same, but for editions.</summary>
    public bool HaveOneName(Tariff one, Tariff other) => NameOf(one).Key == NameOf(other).Key;

    private static OfferMatch Found(Tariff tariff, MatchedBy by) => new(tariff, by, tariff.Id);

    private static bool HasWholeName(Tariff tariff, ListRow row) =>
        OfferNames.WordsOf(tariff.Name).SequenceEqual(OfferNames.WordsOf(row.Product!));

    private OfferName NameOf(Tariff tariff) => NameOf(tariff.Commodity, tariff.Supplier.Name, tariff.Name);

    private OfferName? NameOf(ListRow row) =>
        row is { Commodity: { } commodity, Supplier: { } supplier, Product: { } product }
            ? NameOf(commodity, supplier, product)
            : null;

    private OfferName NameOf(Commodity commodity, string supplier, string product)
    {
        var brand = suppliers.BrandOf(supplier) ?? supplier;
        return new OfferName(commodity, suppliers.KeyOf(supplier), OfferNames.ProductWords(product, brand));
    }

    private sealed record NamedTariff(Tariff Tariff, OfferName Name);

    private sealed record OfferName(Commodity Commodity, string Supplier, List<string> Words)
    {
        public string Product { get; } = string.Concat(Words);

        public string Key => $"{Commodity}/{Supplier}/{Product}";

        public bool IsNear(OfferName other)
        {
            if (Commodity != other.Commodity)
            {
                return false;
            }

            if (Supplier == other.Supplier)
            {
                return OfferNames.AreNear(Words, other.Words);
            }

            var startsAlike =
                Supplier.StartsWith(other.Supplier, StringComparison.Ordinal)
                || other.Supplier.StartsWith(Supplier, StringComparison.Ordinal);
            return Product == other.Product && (startsAlike || OfferNames.AreNear(Supplier, other.Supplier));
        }
    }
}
