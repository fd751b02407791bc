using BenchmarkDotNet.Attributes;
using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Figures;

namespace TariffCompare.Benchmarks;

/// <summary>
/// Whole gas comparisons on one warm snapshot of the shipped figures, from checking the request to the ranking.
/// </summary>
[MemoryDiagnoser]
public class ComparisonBenchmarks
{
    private const int CustomerCount = 1_000;

    private static readonly ComparisonRequest TypicalHome = new()
    {
        Commodity = Commodity.Gas,
        Postcode = "4020",
        AnnualKwh = 15_000,
        Start = new(2027, 1, 1),
    };

    private readonly ReferenceData data = new ShippedFigures(FigureFiles.BuiltIn()).Read().ToReferenceData();
    private readonly ComparisonRequest[] customers = DrawCustomers();
    private readonly ComparisonRequest ownMarket = TypicalHome with
    {
        Months = 60,
        AsOf = new(2026, 6),
        MarketChangePercent = 25,
    };

    /// <summary>Reads every offer's months too, as page and API do.</summary>
    [Benchmark]
    public int TypicalHomeWithMonths() => Comparison.Of(TypicalHome, data).Offers.Sum(offer => offer.Months.Count);

    /// <summary>A market of its own shares no prices with other requests.</summary>
    [Benchmark]
    public int FiveYearsInOwnMarket() => Comparison.Of(ownMarket, data).Offers.Sum(offer => offer.Months.Count);

    /// <summary>Ranked totals for one customer of a list.</summary>
    [Benchmark(OperationsPerInvoke = CustomerCount)]
    public decimal DifferentCustomers()
    {
        var sum = 0m;
        foreach (var customer in customers)
        {
            sum += Comparison.Of(customer, data).Offers[0].Amounts.TotalGross;
        }

        return sum;
    }

    // All in Oberösterreich and above goldgas's minimum, so that each gets all four sheets and the 45 listed offers.
    private static ComparisonRequest[] DrawCustomers()
    {
        string[] postcodes = ["4020", "4040", "4400", "4600", "4810", "4910"];
        var random = new Random(2026);
        return
        [
            .. Enumerable
                .Range(0, CustomerCount)
                .Select(_ =>
                    TypicalHome with
                    {
                        Postcode = postcodes[random.Next(postcodes.Length)],
                        AnnualKwh = random.Next(10_000, 40_000),
                        Start = new LocalDate(2026, 11, 1).PlusMonths(random.Next(6)),
                    }
                ),
        ];
    }
}
