using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>A guaranteed price that afterwards follows its indices on fixed dates of the year.</summary>
public sealed record IndexedGuarantee : PricingStrategy
{
    public required decimal WorkPrice { get; init; }

    /// <summary>Counted from the start of supply, so prices may change on the anniversary itself.</summary>
    public required int GuaranteeMonths { get; init; }

    /// <summary>No price changes for this long after signing.</summary>
    public required int QuietMonths { get; init; }

    /// <summary>The months of the year (1 to 12) on whose first day prices may change.</summary>
    public required IReadOnlyList<int> ChangeMonths { get; init; }

    public required IndexClause WorkPriceClause { get; init; }

    public required IndexClause BaseFeeClause { get; init; }

    internal override int? GuaranteedMonths => GuaranteeMonths;

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [WorkPriceClause.Series, BaseFeeClause.Series];

    /// <summary>Whether a contract's prices may change on <paramref name="day"/>.</summary>
    internal bool MayChangeOn(LocalDate day, LocalDate contractStart, LocalDate signedOn) =>
        day.Day == 1
        && ChangeMonths.Contains(day.Month)
        && day >= contractStart.PlusMonths(GuaranteeMonths)
        && day >= signedOn.PlusMonths(QuietMonths);

    internal override MonthPrice[] Price(PricingInput input)
    {
        var prices = new MonthPrice[input.MonthCount];
        var work = new IndexedPrice(WorkPriceClause, WorkPrice);
        var fee = new IndexedPrice(BaseFeeClause, input.BaseFeePerYear);
        LocalDate? lastReview = null;

        // A later span of the contract inherits every change before it, so the walk begins at the start.
        var monthsBeforeSpan = input.FirstMonth.Ordinal() - input.ContractStart.MonthOrdinal();
        for (var i = -monthsBeforeSpan; i < prices.Length; i++)
        {
            var day = input.FirstMonth.Plus(i).OnDayOfMonth(1);
            PriceStep? step = input.Explains ? new HeldStep(lastReview) : null;
            if (MayChangeOn(day, input.ContractStart, input.SignedOn))
            {
                step = new ReviewStep(day, work.Review(day, input), fee.Review(day, input));
                lastReview = day;
            }

            if (i >= 0)
            {
                var basis = work.Basis.And(fee.Basis);
                prices[i] = new MonthPrice(work.Price, fee.Price, basis, step) { BaseFeeBasis = fee.Basis };
            }
        }

        return prices;
    }

    private sealed class IndexedPrice(IndexClause clause, decimal firstPrice)
    {
        private decimal? baseValue;

        public decimal Price { get; private set; } = firstPrice;

        public Basis Basis { get; private set; }

        internal PriceReview Review(LocalDate day, PricingInput input)
        {
            if (baseValue is null)
            {
                (baseValue, Basis) = clause.FirstBase(input.SignedOn, input.Market);
            }

            var compared = input.Market.Observe(clause.Series, clause.ComparedMonth(day));
            var review = clause.Review(Price, baseValue.Value, compared, input.IncreasePassThrough);
            Price = review.NewPrice;
            baseValue = review.NewBase;

            // Even an unchanged price rests on the compared value: another one might have moved it.
            Basis = Basis.And(compared.Basis);
            return review;
        }
    }
}

/// <summary>The price stays as the sheet set it, or as the review of <paramref name="LastReview"/> left it.</summary>
public sealed record HeldStep(LocalDate? LastReview) : PriceStep;

public sealed record ReviewStep(LocalDate Date, PriceReview WorkPrice, PriceReview BaseFee) : PriceStep;
