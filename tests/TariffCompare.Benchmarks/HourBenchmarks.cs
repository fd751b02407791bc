using BenchmarkDotNet.Attributes;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Files.Figures;
using TariffCompare.Files.Meters;

namespace TariffCompare.Benchmarks;

/// <summary>What a household's own hours cost in time, with a year of quarter hours.</summary>
[MemoryDiagnoser]
public class HourBenchmarks
{
    private const int OffersOfEachKind = 20;

    private readonly byte[] file = MeterBenchmarks.QuarterHoursOf(years: 1);
    private readonly ReferenceData data = new ShippedFigures(FigureFiles.BuiltIn()).Read().ToReferenceData();
    private readonly ComparisonRequest reduced;
    private readonly ReferenceData spotOffers;
    private readonly ReferenceData monthlyFloaters;

    public HourBenchmarks()
    {
        reduced = RequestFor(MeterFile.Read(new MemoryStream(file)));
        spotOffers = Only(OfferKind.HourlySpot);
        monthlyFloaters = Only(OfferKind.MonthlyIndex);
    }

    /// <summary>Every electricity offer, whatever its standing.</summary>
    [Benchmark]
    public int FromFileToRanking()
    {
        var request = RequestFor(MeterFile.Read(new MemoryStream(file)));
        var all = data.Catalogue.Of(Commodity.Electricity).Select(tariff => tariff.Id);
        return Comparison.Of(request with { Tariffs = [.. all] }, data).Offers.Count;
    }

    [Benchmark(OperationsPerInvoke = OffersOfEachKind)]
    public int SpotOffer() => Comparison.Of(reduced, spotOffers).Offers.Count;

    [Benchmark(OperationsPerInvoke = OffersOfEachKind)]
    public int MonthlyFloater() => Comparison.Of(reduced, monthlyFloaters).Offers.Count;

    private ComparisonRequest RequestFor(MeterExport export) =>
        new()
        {
            Commodity = Commodity.Electricity,
            Postcode = "4020",
            AnnualKwh = export.TotalKwh,
            Start = new(2027, 1, 1),
            QuarterHourMetering = true,
            MonthlyLoad = export.Hours.ToDictionary(
                month => month.Month,
                month => Reduction.Of(month.Days, data.Hours)
            ),
        };

    // Without a listing or limits, each takes part and is priced.
    private ReferenceData Only(OfferKind kind)
    {
        var ofKind = data
            .Catalogue.Of(Commodity.Electricity)
            .Where(tariff => tariff.Listing is not null && tariff.Sheets[^1].Kind == kind)
            .Where(tariff => tariff.Sheets[^1].Pricing.FloatsByFormula)
            .Select(tariff =>
                tariff with
                {
                    Listing = null,
                    Sheets = [tariff.Sheets[^1] with { Eligibility = new() }],
                }
            );
        return data with { Tariffs = [.. ofKind.Take(OffersOfEachKind)] };
    }
}
