using BenchmarkDotNet.Attributes;
using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Figures;

namespace TariffCompare.Benchmarks;

/// <summary>
/// Outlooks for all gas offers, each with its comparison, on one warm snapshot of the shipped figures.
/// </summary>
[MemoryDiagnoser]
public class OutlookBenchmarks
{
    private static readonly ComparisonRequest TypicalHome = new()
    {
        Commodity = Commodity.Gas,
        Postcode = "4020",
        AnnualKwh = 15_000,
        Start = new(2027, 1, 1),
    };

    private readonly ReferenceData data = new ShippedFigures(FigureFiles.BuiltIn()).Read().ToReferenceData();

    [Benchmark]
    public Outlook TwelveMonths() => Outlook.Of(Comparison.Of(TypicalHome, data));

    [Benchmark]
    public Outlook SixtyMonths() => Outlook.Of(Comparison.Of(TypicalHome with { Months = 60 }, data));

    /// <summary>What the engine does for one move of the market slider.</summary>
    [Benchmark]
    public Comparison SliderStep() => Comparison.Of(TypicalHome with { MarketChangePercent = 35 }, data);
}
