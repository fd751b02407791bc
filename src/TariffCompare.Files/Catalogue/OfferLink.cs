namespace TariffCompare.Files.Catalogue;

/// <summary>Says that what some list calls by these names is a stored tariff.</summary>
internal sealed record OfferLink(Commodity Commodity, string Supplier, string Product, string TariffId);
