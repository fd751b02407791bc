using System.Text;
using BenchmarkDotNet.Attributes;
using TariffCompare.Engine.Comparing;
using TariffCompare.Files.Customers;
using TariffCompare.Files.Figures;

namespace TariffCompare.Benchmarks;

/// <summary>
/// Where the time of a warm <c>batch</c> goes, for one customer with four offers. Each step includes the one before.
/// </summary>
[MemoryDiagnoser]
public class CustomerListBenchmarks
{
    private const int Rows = 20_000;

    private static readonly string[] Postcodes = ["4020", "4040", "4400", "4600", "4810", "4910"];

    private readonly ReferenceData data = new ShippedFigures(FigureFiles.BuiltIn()).Read().ToReferenceData();
    private readonly byte[] file = Encoding.UTF8.GetBytes(
        "id,commodity,postcode,annualKwh,start\n"
            + string.Concat(
                Enumerable
                    .Range(0, Rows)
                    .Select(i =>
                        $"{i},gas,{Postcodes[i % 6]},{10_000 + (i * 7919 % 29_989)},{new LocalDate(2025, 1, 1).PlusMonths(i % 29):uuuu-MM-dd}\n"
                    )
            )
    );

    private CustomerList List => new(new MemoryStream(file), new(2027, 1, 1), data);

    [Benchmark(OperationsPerInvoke = Rows)]
    public int Read() => List.CountCustomers();

    [Benchmark(OperationsPerInvoke = Rows)]
    public int Price() => List.Price().Sum(customer => customer.Comparison!.Offers.Count);

    [Benchmark(OperationsPerInvoke = Rows)]
    public void Write()
    {
        var csv = new OfferCsv(Stream.Null);
        foreach (var customer in List.Price())
        {
            csv.Write(customer, customer.Comparison!.Offers);
        }

        csv.Flush();
    }
}
