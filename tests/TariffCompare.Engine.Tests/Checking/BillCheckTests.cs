using TariffCompare.Engine.Checking;

namespace TariffCompare.Engine.Tests.Checking;

public class BillCheckTests
{
    // (15,000 × 6.90 ct + 72 EUR) less 41.70 %
    private static readonly EnergyBill FirstYear = new()
    {
        TariffId = Goldgas,
        ContractStart = Day("2024-12-10"),
        From = Day("2024-12-10"),
        To = Day("2025-12-09"),
        Kwh = 15_000,
        Amount = 645.38m,
    };

    [Theory]
    [InlineData(645.38, false, BillVerdict.Matches, null)]
    [InlineData(774.46, true, BillVerdict.Matches, null)]
    [InlineData(774.46, false, BillVerdict.TooHigh, CauseKind.Vat)]
    [InlineData(1_107, false, BillVerdict.TooHigh, CauseKind.DiscountLeftOut)]
    [InlineData(830.25, false, BillVerdict.TooHigh, CauseKind.OtherDiscountTier)]
    [InlineData(603.41, false, BillVerdict.TooLow, CauseKind.BaseFeeLeftOut)]
    [InlineData(660, false, BillVerdict.TooHigh, null)]
    internal void A_difference_is_traced_to_its_cause(
        decimal amount,
        bool isGross,
        BillVerdict verdict,
        CauseKind? cause
    )
    {
        var check = Check(FirstYear with { Amount = amount, IsGross = isGross });

        (check.Verdict, check.Causes.Count > 0 ? check.Causes[0].Kind : (CauseKind?)null).Should().Be((verdict, cause));
        check.Months.Sum(month => month.Amount).Should().Be(check.Amount);
    }

    [Fact]
    public void A_span_across_the_anniversary_has_the_discount_only_before_it()
    {
        var bill = FirstYear with
        {
            From = Day("2025-12-01"),
            To = Day("2025-12-31"),
            Kwh = 3_100,
            DeclaredKwh = 15_000,
        };

        var check = Check(bill, Gas("2027-01-01") with { Profile = Engine.Consumption.LoadProfile.Even });

        check.Amount.Should().BeApproximately((213.9m + 6) * (1 - (0.417m * 9 / 31)), 0.02m);
    }

    [Fact]
    public void A_floater_on_published_values_gives_the_comparison_s_amount_and_allows_for_the_split()
    {
        var amount = Electricity("2025-03-17").OfferOf(Classic).Amounts.EnergyNet;
        var bill = new EnergyBill
        {
            TariffId = Classic,
            ContractStart = Day("2025-03-17"),
            From = Day("2025-03-17"),
            To = Day("2026-03-16"),
            Kwh = 3_500,
            Amount = amount + 1,
        };

        var check = Check(bill, Electricity("2027-01-01"));

        (check.Amount, check.Difference, check.Verdict, check.EstimateMargin)
            .Should()
            .Be((amount, 1, BillVerdict.Plausible, 0));
    }

    [Theory]
    [InlineData("2025-12-09", 0, BillVerdict.TooRough)]
    [InlineData("2025-12-09", 300, BillVerdict.TooHigh)]
    [InlineData("2027-06-30", 900, BillVerdict.TooRough)]
    internal void Estimated_values_only_allow_a_large_difference_to_be_judged(
        string to,
        decimal above,
        BillVerdict verdict
    )
    {
        var bill = FirstYear with { TariffId = Avia, To = Day(to) };

        Check(bill with { Amount = Check(bill).Amount + above }).Verdict.Should().Be(verdict);
    }

    [Fact]
    public void A_tariff_without_a_price_says_so() =>
        BillCheck
            .Of(
                Gas("2027-01-01"),
                FirstYear with
                {
                    TariffId = Linz,
                    ContractStart = Day("2019-01-01"),
                    From = Day("2019-01-01"),
                    To = Day("2019-12-31"),
                },
                Frozen
            )
            .Obstacle.Should()
            .Be(new NoPriceBefore(Month("2019-05")));

    [Fact]
    public void Each_wrong_field_is_named() =>
        (FirstYear with { TariffId = Classic, From = Day("2024-12-09"), To = Day("9999-12-31"), Kwh = -1 })
            .ProblemsFor(Gas("2027-01-01"), Frozen)
            .Select(problem => problem.Field)
            .Should()
            .Equal("tariffId", "from", "to", "kwh");

    [Fact]
    public void The_last_days_allowed_can_be_checked() =>
        Check(FirstYear with { From = Day("2040-12-31"), To = Day("2045-12-30"), Kwh = 0 })
            .Months.Should()
            .HaveCount(61);

    private static BillCheck Check(EnergyBill bill, ComparisonRequest? household = null) =>
        BillCheck.Of(household ?? Gas("2027-01-01"), bill, Frozen).Check!;
}
