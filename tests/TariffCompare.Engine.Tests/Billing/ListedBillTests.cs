using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Catalogue;

namespace TariffCompare.Engine.Tests.Billing;

public class ListedBillTests
{
    // 100 kWh on each day of 2027, so 3,650 EUR of work cost at 10 ct/kWh.
    private static readonly ComparisonRequest Even = Gas("2027-01-01", 36_500) with { Profile = LoadProfile.Even };

    private static readonly ListRow WithAllBonuses = Listed.Row() with
    {
        BonusPercent = 10,
        FreeDays = 5,
        BonusCtPerKwh = 1,
        BonusEuros = 30,
    };

    [Theory]
    [InlineData(12, null, 365 + 50 + 365 + 30)]
    [InlineData(24, null, 365 + 50 + 365 + 30)]
    [InlineData(1, null, 31 + 4.25 + 31)]
    [InlineData(12, "2027-01", 31 + 4.25 + 31 + 30)]
    [InlineData(12, "2026-12", 30)]
    public void Bonuses_make_one_discount_line_in_the_first_year(int months, string? until, decimal discount)
    {
        var row = WithAllBonuses with { BonusUntil = until is null ? null : Month(until) };

        var years = (Even with { Months = months }).DetailOf("offer", Listed.Only(row)).Statement.Years;

        years.SelectMany(year => year.Lines).Single(line => line.Kind == LineKind.Discount).Net.Should().Be(-discount);
    }

    [Fact]
    public void A_bonus_in_euros_comes_in_the_twelfth_month()
    {
        var data = Listed.Only(Listed.Row() with { BonusEuros = 30 });

        var months = Even.DetailOf("offer", data).Statement.Months;

        months[0].Amounts.EnergyNet.Should().Be(310 + 5);
        months[11].Amounts.EnergyNet.Should().Be(310 + 5 - 30);
    }

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void Bonuses_need_a_new_customer_who_counts_them(bool isNew, bool counts)
    {
        var request = Even with { NewCustomer = isNew, OneOffDiscounts = counts };

        request.OfferOf("offer", Listed.Only(WithAllBonuses)).Amounts.EnergyNet.Should().Be(3_710);
    }

    [Theory]
    [InlineData(true, true, 50)]
    [InlineData(true, false, 60)]
    [InlineData(false, true, 60)]
    [InlineData(false, false, 60)]
    public void The_online_discount_needs_both_options_and_holds_every_year(bool debit, bool eInvoice, decimal fee)
    {
        var request = Even with { DirectDebit = debit, EInvoice = eInvoice, Months = 24, OneOffDiscounts = false };

        var offer = request.OfferOf("offer", Listed.Only(Listed.Row() with { OnlineDiscount = 10 }));

        offer.Amounts.EnergyNet.Should().Be(2 * (3_650 + fee));
    }

    [Theory]
    [InlineData(OfferKind.Fixed, 12, 12, Basis.Published, null)]
    [InlineData(OfferKind.Fixed, 12, 13, Basis.Estimated, "GuaranteeEnds")]
    [InlineData(OfferKind.Fixed, null, 12, Basis.Estimated, "GuaranteeUnknown")]
    [InlineData(OfferKind.Variable, null, 12, Basis.Estimated, "MayChange")]
    [InlineData(OfferKind.MonthlyIndex, 12, 12, Basis.Estimated, "FormulaUnknown")]
    public void A_price_held_without_a_guarantee_is_an_estimate(
        OfferKind kind,
        int? guarantee,
        int months,
        Basis basis,
        string? why
    )
    {
        var data = Listed.Only(Listed.Row() with { Kind = kind, GuaranteeMonths = guarantee });

        var offer = (Even with { Months = months }).OfferOf("offer", data);

        offer.Months[^1].Basis.Should().Be(basis);
        (offer.Doubt?.ToString()).Should().Be(why);
    }

    [Theory]
    [InlineData(true, Basis.Estimated)]
    [InlineData(false, Basis.Published)]
    public void A_formula_sets_the_price_even_in_the_month_seen(bool isImplied, Basis basis)
    {
        var row = Listed.Row() with
        {
            Kind = OfferKind.MonthlyIndex,
            Series = IndexSeries.Egix,
            LagMonths = 2,
            Factor = 1.1m,
            Markup = 1.5m,
            Formula = isImplied ? FormulaSource.Implied : FormulaSource.Stated,
        };
        var request = Gas("2026-11-01") with { IndexValues = [Value(IndexSeries.Egix, "2026-09", 40.555m)] };

        var november = request.OfferOf("offer", Listed.Only(row)).Months[0];

        november.WorkPrice.Should().Be(5.9611m);
        november.Basis.Should().Be(basis);
    }
}
