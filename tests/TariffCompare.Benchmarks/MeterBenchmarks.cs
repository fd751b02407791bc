using System.Globalization;
using System.Text;
using BenchmarkDotNet.Attributes;
using TariffCompare.Files.Meters;
using TariffCompare.Files.Series;

namespace TariffCompare.Benchmarks;

/// <summary>A CSV export of quarter hours, from its bytes to the months and warnings.</summary>
[MemoryDiagnoser]
public class MeterBenchmarks
{
    private byte[] file = [];

    [Params(1, 10)]
    public int Years { get; set; }

    [GlobalSetup]
    public void WriteFile() => file = QuarterHoursOf(Years);

    [Benchmark]
    public decimal ReadQuarterHours() => MeterFile.Read(new MemoryStream(file)).TotalKwh;

    internal static byte[] QuarterHoursOf(int years)
    {
        var random = new Random(2026);
        var text = new StringBuilder("Datum von;Datum bis;Verbrauch (kWh);Status\r\n");
        var quarter = Duration.FromMinutes(15);
        for (var start = ViennaClock.Zone.AtStartOfDay(new(2026 - years, 1, 1)); start.Year < 2026; start += quarter)
        {
            text.Append(
                CultureInfo.InvariantCulture,
                $"{start.LocalDateTime:dd.MM.yyyy HH:mm};{(start + quarter).LocalDateTime:dd.MM.yyyy HH:mm};0,{random.Next(10, 400):000};gültig\r\n"
            );
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }
}
