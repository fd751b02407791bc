using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Consumption;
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
    public IReadOnlyList<PublishedPrice> PublishedPrices { get; init; } = [];

    public Tariff? FindTariff(string id) => Tariffs.FirstOrDefault(tariff => tariff.Id == id);
}
