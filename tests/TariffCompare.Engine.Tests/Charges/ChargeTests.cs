using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Charges;

namespace TariffCompare.Engine.Tests.Charges;

public class ChargeTests
{
    private static readonly OwnContract Own = new(5, 60);

    [Theory]
    [InlineData("2026-01-01", 40_000, Basis.Published)]
    [InlineData("2026-01-01", 40_001, Basis.Estimated)]
    [InlineData("2026-01-02", 40_000, Basis.Estimated)]
    public void Charges_are_estimates_outside_their_dates_or_known_zones(string start, decimal kwh, Basis basis) =>
        (Gas(start, kwh) with { OwnContract = Own }).OfferOf(Tariff.OwnContractId).Basis.Should().Be(basis);

    [Theory]
    [InlineData("1070", "Wien", true)]
    [InlineData("1239", "Wien", true)]
    [InlineData("1240", "Wien", false)]
    [InlineData("9020", "Kärnten", true)]
    [InlineData("9500", "Kärnten", false)]
    [InlineData("1070", "Tirol", false)]
    [InlineData("5020", "Salzburg", true)]
    public void A_local_levy_applies_only_where_all_that_it_names_match(string postcode, string area, bool applies) =>
        (Gas("2024-01-01") with { Postcode = postcode, NetworkArea = area })
            .DetailOf(Goldgas)
            .Statement.Years[0]
            .Lines.Any(line => line.Charge == "gebrauchsabgabe")
            .Should()
            .Be(applies);

    // 100 kWh a month at 5 ct and no other charge: 6 % until February, 7 % from March
    [Fact]
    public void A_percentage_that_changes_takes_each_months_own_amounts()
    {
        var levies = Frozen.Charges.All.Where(charge => charge.Name == "gebrauchsabgabe");
        var data = Frozen with { Charges = new(levies, [Frozen.Charges.Locate("1070")!]) };
        var monthly = Enumerable.Range(1, 4).ToDictionary(month => new YearMonth(2026, month), _ => 100m);

        var offer = (
            Gas("2026-01-01") with
            {
                Postcode = "1070",
                Months = 4,
                MonthlyKwh = monthly,
                OwnContract = new(5, 0),
            }
        ).OfferOf(Tariff.OwnContractId, data);

        offer.Amounts.LeviesNet.Should().Be(1.30m);
    }

    [Theory]
    [InlineData("2024-06", 1)]
    [InlineData("2025-03", 1)]
    [InlineData("2025-04", 2)]
    public void A_month_takes_the_row_begun_by_its_first_day_else_the_earliest(string month, decimal value)
    {
        Charge Row(string from, decimal rate) =>
            Frozen.Charges.All[0] with
            {
                ValidFrom = Day(from),
                Zones = [new(0, rate)],
            };

        new ChargeTimeline([Row("2025-03-02", 2), Row("2025-01-01", 1)])
            .RowFor(Month(month).Ordinal())
            .Row.Zones[0]
            .Value.Should()
            .Be(value);
    }

    [Fact]
    public void A_yearly_fee_on_half_a_cent_rounds_up_whatever_the_start_day()
    {
        var request = Gas("2025-01-18") with { OwnContract = new(0, 10.005m) };

        request
            .DetailOf(Tariff.OwnContractId)
            .Statement.Years[0]
            .Lines.Single(line => line.Kind == LineKind.BaseFee)
            .Net.Should()
            .Be(10.01m);
    }

    [Theory]
    [InlineData("2022-12-01", true)]
    [InlineData("2023-01-01", false)]
    public void Early_electricity_results_say_that_charges_are_understated(string start, bool said) =>
        Electricity(start).Compare().Caveats.Contains(Caveat.ChargesUnderstated).Should().Be(said);

    [Fact]
    public void The_manuals_worked_bill_is_right()
    {
        var year = (Gas("2026-01-01") with { OwnContract = new OwnContract(7.5m, 60) })
            .DetailOf(Tariff.OwnContractId)
            .Statement.Years[0];

        year.Lines.Select(line => line.Net).Should().BeEquivalentTo([1_125m, 60m, 335.09m, 60m, 16.20m, 90m, 150.69m]);
        year.Amounts.TotalGross.Should().Be(2_204.38m);
    }

    [Fact]
    public void A_charge_in_an_unknown_unit_is_an_error_and_not_free()
    {
        var charges = Frozen.Charges.All.Select(charge =>
            charge.Name == "erdgasabgabe" ? charge with { Unit = (ChargeUnit)99 } : charge
        );
        var data = Frozen with { Charges = new ChargeData(charges, [Frozen.Charges.Locate("4020")!]) };

        var comparing = () => Gas("2026-01-01").Compare(data);

        comparing.Should().Throw<NotSupportedException>().WithMessage("*erdgasabgabe*99*");
    }
}
