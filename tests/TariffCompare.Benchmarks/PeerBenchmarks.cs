using BenchmarkDotNet.Attributes;
using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Benchmarks;

/// <summary>
/// The job of the npm package @bellawatt/electric-rate-engine: twelve prices and base fees to a year's energy cost.
/// </summary>
[MemoryDiagnoser]
public class PeerBenchmarks
{
    private const decimal KnownCost = 492.08m;

    private readonly decimal[] kwh = [370, 320, 320, 280, 260, 240, 240, 250, 260, 290, 310, 360];
    private readonly decimal[] ctPerKwh =
    [
        16.25m,
        17.0m,
        13.1m,
        10.6m,
        9.5m,
        9.05m,
        11.35m,
        9.9m,
        11.8m,
        13.6m,
        14.35m,
        14.15m,
    ];
    private readonly decimal baseFeePerYear = 12 * 3.5m;

    [GlobalSetup]
    public void CheckTheResult()
    {
        if (AnnualEnergyCost() != KnownCost)
        {
            throw new InvalidOperationException($"The year costs {AnnualEnergyCost()}, not {KnownCost}.");
        }
    }

    /// <summary>Like the peer, it builds calendar, prices and bill anew on every call.</summary>
    [Benchmark]
    public decimal AnnualEnergyCost()
    {
        var prices = new MonthPrice[ctPerKwh.Length];
        for (var i = 0; i < prices.Length; i++)
        {
            prices[i] = new(ctPerKwh[i], baseFeePerYear, Basis.Published, null);
        }

        var year = BillingPeriod.FirstMonths(new LocalDate(2025, 1, 1), 12);
        var supply = new Supply(new BilledKwh(year, kwh), annualKwh: 3_500, charges: []);
        return new Bill(supply, new PriceList(prices), DiscountRate.None).Total.EnergyNet;
    }
}
