namespace TariffCompare.Files.Catalogue;

/// <summary>Finds a supplier's brand by any of its names, since sources use brand or legal names.</summary>
internal sealed class Suppliers
{
    private readonly Dictionary<string, string> brandsByKey = [];

    public Suppliers(IEnumerable<(string Brand, string Alias)> aliases)
    {
        foreach (var (brand, alias) in aliases)
        {
            brandsByKey[OfferNames.SupplierKey(brand)] = brand;
            brandsByKey[OfferNames.SupplierKey(alias)] = brand;
        }
    }

    public string? BrandOf(string name) => brandsByKey.GetValueOrDefault(OfferNames.SupplierKey(name));

    /// <summary>The same for all names of one supplier.</summary>
    public string KeyOf(string name) => OfferNames.SupplierKey(BrandOf(name) ?? name);
}
