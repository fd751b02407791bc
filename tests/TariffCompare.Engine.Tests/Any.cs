using CsCheck;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Tests;

/// <summary>Generators for property tests.</summary>
internal static class Any
{
    public static Gen<ComparisonRequest> Requests { get; } =
        from profile in Seeded.OneOf([.. LoadProfile.All])
        from postcode in Seeded.OneOf("4020", "8010", "9020", "1070", "5020", "6020", "4600")
        from kwh in Gen.Int[10, 1_000_000]
        from day in Gen.Int[0, 4_000]
        from months in Gen.Int[1, 60]
        from options in Gen.Bool.Array[3]
        from market in Gen.Int[-90, 300]
        from litres in Gen.Int[0, 3_000]
        select new ComparisonRequest
        {
            Commodity = profile.Commodity,
            Profile = profile,
            Postcode = postcode,
            AnnualKwh = kwh / 10m,
            Start = Day("2019-01-01").PlusDays(day),
            Months = months,
            DirectDebit = options[0],
            NewCustomer = options[1],
            OneOffDiscounts = options[2],
            MarketChangePercent = market,
            FuelLitresPerYear = litres,
            OwnContract = new(7.4321m, 59.99m),
        };
}
