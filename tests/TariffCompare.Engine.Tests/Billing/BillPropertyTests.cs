using CsCheck;
using TariffCompare.Engine.Billing;

namespace TariffCompare.Engine.Tests.Billing;

public class BillPropertyTests
{
    [Fact]
    public void Months_add_up_to_the_year()
    {
        foreach (var request in Any.Requests.Draw(300))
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
        foreach (var request in Any.Requests.Draw(300))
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
        foreach (var (request, extra) in Gen.Select(Any.Requests, Gen.Int[1, 500]).Draw(1_000))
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

    [Fact]
    public void The_proposed_bonus_package_is_the_cheapest()
    {
        var compared = 0;
        foreach (var (drawn, washes) in Gen.Select(Any.Requests, Gen.Int[0, 2]).Draw(600))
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
        foreach (var (request, highs) in Gen.Select(Any.Requests, Gen.Bool.Array[60]).Draw(100))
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
