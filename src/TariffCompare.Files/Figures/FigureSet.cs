using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Files.Catalogue;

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
    public IReadOnlyList<AddedSeries> AddedSeries { get; init; } = [];

    public IReadOnlyList<OfferLink> OfferLinks { get; init; } = [];

    public IReadOnlyList<DayPrices> HourlyPrices { get; init; } = [];

    public IReadOnlyList<TypicalDay> TypicalDays { get; init; } = [];

    public IReadOnlyList<NetworkWindow> NetworkWindows { get; init; } = [];

    public ReferenceData ToReferenceData()
    {
        var tariffs = Tariffs.OrderBy(tariff => tariff.Id, StringComparer.Ordinal).ToList();
        var added = AddedSeries.OrderBy(series => series.Id, StringComparer.Ordinal).Select(IndexSeries.Of);
        var market = new MarketData(IndexValues, [.. IndexSeries.All, .. added]);
        var charges = new ChargeData(Charges, Postcodes);
        var profiles = new ProfileData(Temperatures, ElectricityShares);
        return new ReferenceData(tariffs, market, charges, profiles)
        {
            PublishedPrices = PublishedPrices,
            Hours = new HourlyData(HourlyPrices, TypicalDays, NetworkWindows),
        };
    }
}
