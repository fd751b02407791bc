using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Comparing;

/// <summary>An immutable snapshot of everything that a comparison reads. Safe to share between threads.</summary>
public sealed record ReferenceData(
    IReadOnlyList<Tariff> Tariffs,
    MarketData Market,
    ChargeData Charges,
    ProfileData Profiles
)
{
    private static readonly PublishedPriceTable NothingPublished = new([]);

    public IReadOnlyList<Tariff> Tariffs
    {
        get => Catalogue.All;
        init => Catalogue = new Catalogue(value);
    }

    public IReadOnlyList<PublishedPrice> PublishedPrices
    {
        get => Published.All;
        init => Published = new PublishedPriceTable(value);
    }

    /// <summary>Without it, spot tariffs take the month's plain mean, and there is no off-peak discount.</summary>
    public HourlyData Hours { get; init; } = HourlyData.None;

    internal Catalogue Catalogue { get; private init; } = new(Tariffs);

    internal PublishedPriceTable Published { get; private init; } = NothingPublished;

    public Tariff? FindTariff(string id) => Tariffs.FirstOrDefault(tariff => tariff.Id == id);

    // The tables are only other views of the lists, so they do not count.
    public bool Equals(ReferenceData? other) => other is not null && Parts().Equals(other.Parts());

    public override int GetHashCode() => Parts().GetHashCode();

    private (object, object, object, object, object, object) Parts() =>
        (Tariffs, Market, Charges, Profiles, PublishedPrices, Hours);
}
