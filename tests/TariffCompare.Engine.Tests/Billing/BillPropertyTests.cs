using CsCheck;
using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Tests.Billing;

public class BillPropertyTests
{
    private static readonly Gen<ComparisonRequest> Requests =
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

    [Fact]
    public void Months_add_up_to_the_year()
    {
        foreach (var request in Requests.Draw(300))
        {
            var wholeYears = request with { Months = 12 * (1 + (request.Months % 5)) };
            var statement = wholeYears.DetailOf(Tariff.OwnContractId).Statement;

            statement.Years.Should().OnlyContain(year => year.Kwh == request.AnnualKwh, "of {0}", wholeYears);
            statement
                .Months.Sum(month => month.Kwh)
                .Should()
                .Be(request.AnnualKwh * statement.Years.Count, "of {0}", wholeYears);
        }
    }

    [Fact]
    public void Lines_and_months_add_up_to_the_total()
    {
        foreach (var request in Requests.Draw(300))
        {
            foreach (var offer in request.Compare().Offers)
            {
                var statement = request.DetailOf(offer.Tariff.Id).Statement;
                var amounts = statement
                    .Years.SelectMany(year => year.Lines.Select(line => line.Net).Append(year.Amounts.Vat))
                    .ToList();

                amounts.Sum().Should().Be(offer.Amounts.TotalGross, "of {0}", request);
                amounts.Should().OnlyContain(amount => amount == Math.Round(amount, 2));
                statement
                    .Months.Aggregate(default(Amounts), (sum, month) => sum + month.Amounts)
                    .Should()
                    .Be(offer.Amounts, "of {0}", request);
            }
        }
    }

    [Fact]
    public void More_consumption_within_a_tier_never_costs_less()
    {
        static int Tier(decimal kwh) =>
            kwh < 21_000 ? 0
            : kwh < 30_000 ? 1
            : 2;
        var compared = 0;
        foreach (var (request, extra) in Gen.Select(Requests, Gen.Int[1, 500]).Draw(1_000))
        {
            var less = request with { BonusPackage = "fuel-and-5-days" };
            var more = (less with { AnnualKwh = less.AnnualKwh + extra }).Compare();
            foreach (
                var offer in less.Compare().Offers.Where(_ => Tier(less.AnnualKwh) == Tier(more.Request.AnnualKwh))
            )
            {
                if (more.Find(offer.Tariff.Id) is { } larger)
                {
                    larger
                        .Amounts.TotalGross.Should()
                        .BeGreaterThanOrEqualTo(offer.Amounts.TotalGross, "of {0} and {1} kWh more", less, extra);
                    compared++;
                }
            }
        }

        compared.Should().BeGreaterThan(2_000);
    }

    // A detail computes every price anew, whereas comparisons on one snapshot share them.
    [Fact]
    public void Prices_shared_between_parallel_requests_equal_fresh_ones()
    {
        var data = Frozen with
        {
            PublishedPrices = [new(Linz, Month("2025-02"), 5), new(Classic, Month("2025-02"), 5)],
        };

        Parallel.ForEach(
            Requests.Draw(300).Select(request => request with { MarketChangePercent = 0 }).ToList(),
            request =>
            {
                foreach (var shared in request.Compare(data).Offers)
                {
                    var fresh = request.OfferOf(shared.Tariff.Id, data);

                    shared.Months.Should().Equal(fresh.Months, "of {0}", request);
                    (shared.Amounts, shared.Basis, shared.CapUnknown)
                        .Should()
                        .Be((fresh.Amounts, fresh.Basis, fresh.CapUnknown), "of {0}", request);
                }
            }
        );
    }

    // Each request differs from the others of its start in one field, which a shared result must not overlook.
    [Fact]
    public void Households_with_the_same_start_keep_their_own_terms()
    {
        var home = new ComparisonRequest
        {
            Commodity = Commodity.Gas,
            Postcode = "4020",
            AnnualKwh = 15_000,
            Start = Day("2021-10-01"),
            Months = 36,
        };
        ComparisonRequest[] neighbours =
        [
            home,
            home with
            {
                AnnualKwh = 55_000,
            },
            home with
            {
                Postcode = "8010",
            },
            home with
            {
                Postcode = "5020",
            },
            home with
            {
                Profile = LoadProfile.Flat,
            },
            home with
            {
                Months = 24,
            },
            home with
            {
                SignedOn = Day("2021-05-03"),
            },
            home with
            {
                IncreasePassThrough = 0.5m,
            },
            home with
            {
                DirectDebit = false,
            },
            home with
            {
                EInvoice = false,
            },
            home with
            {
                OwnContract = new(7, 60),
            },
            home with
            {
                OwnContract = new(8, 60),
            },
        ];
        var data = Frozen with { };

        foreach (var request in neighbours)
        {
            static IEnumerable<(string, Amounts)> Bills(Comparison comparison) =>
                comparison.Offers.Select(offer => (offer.Tariff.Id, offer.Amounts));
            Bills(request.Compare(data))
                .Should()
                .NotBeEmpty()
                .And.Equal(Bills(request.Compare(Frozen with { })), "of {0}", request);
        }
    }

    [Fact]
    public void The_proposed_bonus_package_is_the_cheapest()
    {
        var compared = 0;
        foreach (var (drawn, washes) in Gen.Select(Requests, Gen.Int[0, 2]).Draw(600))
        {
            var request = drawn with
            {
                CarWashEurPerYear = washes * 40,
                FuelLitresPerYear = drawn.FuelLitresPerYear < 1_000 ? 0 : drawn.FuelLitresPerYear,
            };
            foreach (var offer in request.Compare().Offers.Where(offer => offer.BonusPackage is not null))
            {
                var costs = offer.Sheet.BonusPackages.Select(package =>
                    (request with { BonusPackage = package.Id }).Compare().Find(offer.Tariff.Id)!.CostAfterPerks
                );

                offer.CostAfterPerks.Should().Be(costs.Min(), "of {0}", request);
                compared++;
            }
        }

        compared.Should().BeGreaterThan(30);
    }

    [Fact]
    public void The_most_extreme_accepted_index_values_still_give_a_bill()
    {
        foreach (var (request, highs) in Gen.Select(Requests, Gen.Bool.Array[60]).Draw(100))
        {
            var extremes = IndexSeries.All.SelectMany(series =>
                highs.Select(
                    (high, i) =>
                        new IndexValue(
                            series,
                            request.Start.ToYearMonth().PlusMonths(i - 6),
                            high ? series.Maximum : series.Minimum,
                            Basis.Estimated,
                            "test"
                        )
                )
            );

            (request with { IndexValues = [.. extremes], IncreasePassThrough = 0.5m })
                .Compare()
                .Offers.Should()
                .NotBeEmpty();
        }
    }
}
