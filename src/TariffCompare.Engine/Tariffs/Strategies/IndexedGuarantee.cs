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

    public override IReadOnlyList<IndexSeries> SeriesUsed() => [WorkPriceClause.Series, BaseFeeClause.Series];

    /// <summary>Whether a contract's prices may change on <paramref name="day"/>.</summary>
    internal bool MayChangeOn(LocalDate day, LocalDate contractStart, LocalDate signedOn) =>
        day.Day == 1
        && ChangeMonths.Contains(day.Month)
        && day >= contractStart.PlusMonths(GuaranteeMonths)
        && day >= signedOn.PlusMonths(QuietMonths);

    internal override MonthPrice[] Price(PricingContext context)
    {
        var prices = new MonthPrice[context.MonthCount];
        var work = new IndexedPrice(WorkPriceClause, WorkPrice);
        var fee = new IndexedPrice(BaseFeeClause, context.BaseFeePerYear);
        LocalDate? lastReview = null;
        var (firstMonth, startMonth) = (context.FirstMonth.Ordinal(), context.ContractStart.MonthOrdinal());

        // A later span of the contract inherits every change before it, so the walk begins at the start.
        for (var i = startMonth - firstMonth; i < prices.Length; i++)
        {
            var day = Months.DayOf(firstMonth + i, 1);
            PriceStep? step = context.Explains ? new HeldStep(lastReview) : null;
            if (
                firstMonth + i >= startMonth + GuaranteeMonths
                && MayChangeOn(day, context.ContractStart, context.SignedOn)
            )
            {
                step = new ReviewStep(day, work.Review(day, context), fee.Review(day, context));
                lastReview = day;
            }

            if (i >= 0)
            {
                prices[i] = new(work.Price, fee.Price, work.Basis.And(fee.Basis), step) { BaseFeeBasis = fee.Basis };
            }
        }

        return prices;
    }

    private sealed class IndexedPrice(IndexClause clause, decimal firstPrice)
    {
        private decimal? baseValue;

        public decimal Price { get; private set; } = firstPrice;

        public Basis Basis { get; private set; }

        internal PriceReview Review(LocalDate day, PricingContext context)
        {
            if (baseValue is null)
            {
                (baseValue, Basis) = clause.FirstBase(context.SignedOn, context.Market);
            }

            var compared = context.Market.Observe(clause.Series, day.ToYearMonth().Plus(-clause.LagMonths));
            var review = clause.Review(Price, baseValue.Value, compared, context.IncreasePassThrough);

            // Even an unchanged price rests on the compared value: another one might have moved it.
            (Price, baseValue, Basis) = (review.NewPrice, review.NewBase, Basis.And(compared.Basis));
            return review;
        }
    }
}

/// <summary>The price stays as the sheet set it, or as the review of <paramref name="LastReview"/> left it.</summary>
public sealed record HeldStep(LocalDate? LastReview) : PriceStep;

public sealed record ReviewStep(LocalDate Date, PriceReview WorkPrice, PriceReview BaseFee) : PriceStep;
