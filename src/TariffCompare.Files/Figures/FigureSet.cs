using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Figures;

/// <summary>Reference data as plain lists, the form in which it is shipped and stored.</summary>
internal sealed record FigureSet(
    IReadOnlyList<Tariff> Tariffs,
    IReadOnlyList<IndexValue> IndexValues,
    IReadOnlyList<Charge> Charges,
    IReadOnlyList<PostcodeRange> Postcodes,
    IReadOnlyList<DayTemperature> Temperatures,
    IReadOnlyList<MonthlyShares> ElectricityShares,
    IReadOnlyList<PublishedPrice> PublishedPrices
)
{
    public ReferenceData ToReferenceData() =>
        new(
            [.. Tariffs.OrderBy(tariff => tariff.Id, StringComparer.Ordinal)],
            new(IndexValues),
            new(Charges, Postcodes),
            new(Temperatures, ElectricityShares)
        )
        {
            PublishedPrices = PublishedPrices,
        };
}
