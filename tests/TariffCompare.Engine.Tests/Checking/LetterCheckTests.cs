using TariffCompare.Engine.Checking;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Tests.Checking;

public class LetterCheckTests
{
    private static readonly PriceLetter Rise = new()
    {
        SignedOn = Day("2024-03-14"),
        ChangeOn = Day("2025-04-01"),
        WorkPrice = new(6, 6.9345m, Compared: 300),
        BaseFee = new(72, 78.6949m, Compared: 134),
    };

    [Fact]
    public void The_sheet_s_first_example_raises_both_prices()
    {
        var check = Check(Rise);

        (check.WorkPrice!.Review!.Base, check.WorkPrice.Allowed, check.WorkPrice.Review.NewBase)
            .Should()
            .Be((259.57m, 6.9345m, 300));
        (check.BaseFee!.Review!.Base, check.BaseFee.Allowed, check.BaseFee.Review.NewBase)
            .Should()
            .Be((122.6m, 78.6949m, 134));
        check.BaseFee.ContradictsPublished.Should().BeTrue("the example's compared values are made up");
    }

    [Fact]
    public void The_sheet_s_second_example_cuts_the_work_price_and_keeps_the_fee()
    {
        var check = Check(
            Rise with
            {
                GuaranteeMonths = 0,
                ChangeOn = Day("2024-10-01"),
                WorkPrice = new(6, Compared: 200),
                BaseFee = new(72, Compared: 126),
            }
        );

        (check.FirstChangeOn, check.WorkPrice!.Allowed, check.BaseFee!.Allowed)
            .Should()
            .Be((Day("2024-10-01"), 4.6230m, 72));
    }

    [Theory]
    [InlineData("2025-04-01", "6.9345", PriceVerdict.Right)]
    [InlineData("2025-04-01", "6.93", PriceVerdict.Right)]
    [InlineData("2025-04-01", "6.9346", PriceVerdict.TooHigh)]
    [InlineData("2025-04-01", "7", PriceVerdict.TooHigh)]
    [InlineData("2025-04-01", "6.5", PriceVerdict.Lower)]
    [InlineData("2024-10-01", "6.9345", PriceVerdict.TooHigh)]
    [InlineData("2025-05-01", "6.9345", PriceVerdict.TooHigh)]
    internal void The_new_price_and_its_date_are_judged(string day, string stated, PriceVerdict verdict) =>
        Check(
            Rise with
            {
                ChangeOn = Day(day),
                WorkPrice = new(
                    6,
                    decimal.Parse(stated, System.Globalization.CultureInfo.InvariantCulture),
                    259.57m,
                    300
                ),
            }
        )
            .WorkPrice!.Verdict.Should()
            .Be(verdict);

    [Fact]
    public void A_later_letter_starts_from_the_base_that_the_bill_reached()
    {
        var months = (Gas("2024-12-01") with { Months = 24 }).DetailOf(Goldgas).Statement.Months;
        var review = months.Select(month => month.Step).OfType<ReviewStep>().Last();

        var check = Check(
            new()
            {
                SignedOn = Day("2024-12-01"),
                ChangeOn = review.Date,
                WorkPrice = new(review.WorkPrice.OldPrice),
            }
        );

        check.WorkPrice!.Review.Should().Be(review.WorkPrice);
        check.WorkPrice.Basis.Should().Be(Basis.Estimated);
    }

    [Fact]
    public void A_value_that_is_not_known_is_never_forecast() =>
        Check(Rise with { ChangeOn = Day("2028-04-01"), WorkPrice = new(6, 7) })
            .WorkPrice!.Verdict.Should()
            .Be(PriceVerdict.ValueMissing);

    [Fact]
    public void Each_wrong_field_is_named() =>
        (Rise with { ChangeOn = Day("2020-04-01"), BaseFee = new(72, Base: 0) })
            .Problems()
            .Select(problem => problem.Field)
            .Should()
            .Equal("changeOn", "baseFee.base");

    private static LetterCheck Check(PriceLetter letter) =>
        LetterCheck.Of(letter, (IndexedGuarantee)Frozen.FindTariff(Goldgas)!.Sheets[0].Pricing, Frozen.Market);
}
