using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Checking;

/// <summary>A price-change letter held against its contract's clauses.</summary>
/// <param name="FirstChangeOn">The first day on which this contract's prices may change.</param>
internal sealed record LetterCheck(
    bool DateIsAllowed,
    LocalDate? FirstChangeOn,
    PriceCheck? WorkPrice,
    PriceCheck? BaseFee
)
{
    /// <exception cref="InvalidRequestException">The letter has a problem.</exception>
    public static LetterCheck Of(PriceLetter letter, IndexedGuarantee pricing, MarketData market)
    {
        RequestRules.Require(letter.Problems());
        var terms = pricing with { GuaranteeMonths = letter.GuaranteeMonths ?? pricing.GuaranteeMonths };
        var changeDays = ChangeDaysOf(letter, terms);
        var isAllowed = changeDays.Contains(letter.ChangeOn);
        var earlierChanges = changeDays.FindAll(day => day < letter.ChangeOn);
        return new LetterCheck(
            isAllowed,
            changeDays.Count > 0 ? changeDays[0] : null,
            Check(terms.WorkPriceClause, letter.WorkPrice),
            Check(terms.BaseFeeClause, letter.BaseFee)
        );

        PriceCheck? Check(IndexClause clause, LetterFigures? figures)
        {
            if (figures is null)
            {
                return null;
            }

            var month = clause.ComparedMonth(letter.ChangeOn);
            var knownBase = BaseAfter(earlierChanges, clause, letter.SignedOn, market);
            var knownCompared = market.Find(clause.Series, month);
            if (!isAllowed)
            {
                return new PriceCheck(figures, review: null, figures.OldPrice, knownBase, knownCompared);
            }

            var baseValue = figures.Base ?? knownBase?.Value;
            var compared = figures.Compared is { } stated
                ? new IndexValue(clause.Series, month, stated, Basis.Published, IndexValue.RequestSource)
                : knownCompared;
            if (baseValue is null || compared is null)
            {
                return new PriceCheck(figures, review: null, allowed: null, knownBase, knownCompared);
            }

            var review = clause.Review(figures.OldPrice, baseValue.Value, compared, passThrough: 1);
            return new PriceCheck(figures, review, review.NewPrice, knownBase, knownCompared);
        }
    }

    /// <summary>The days on which prices may change, up to the letter's and at least up to the first.</summary>
    private static List<LocalDate> ChangeDaysOf(PriceLetter letter, IndexedGuarantee terms)
    {
        var start = letter.ContractStart ?? letter.SignedOn;
        var firstMonth = start.MonthOrdinal();
        var surelyPastFirstChange = firstMonth + terms.GuaranteeMonths + terms.QuietMonths + 12;
        var lastMonth = Math.Max(letter.ChangeOn.MonthOrdinal(), surelyPastFirstChange);
        var firstDays = Enumerable
            .Range(firstMonth, lastMonth - firstMonth + 1)
            .Select(month => Months.DayOf(month, 1));
        return [.. firstDays.Where(day => terms.MayChangeOn(day, start, letter.SignedOn))];
    }

    /// <summary>The base if every earlier change was made in full; null if a value on the way is not known.</summary>
    private static IndexValue? BaseAfter(
        IEnumerable<LocalDate> earlierChanges,
        IndexClause clause,
        LocalDate signedOn,
        MarketData market
    )
    {
        var firstMonth = IndexClause.FirstBaseMonth(signedOn);
        var current = clause.FixedBaseFor(signedOn) is { } value
            ? new IndexValue(clause.Series, firstMonth, value, Basis.Published, "sheet")
            : market.Find(clause.Series, firstMonth);
        foreach (var day in earlierChanges)
        {
            var compared = market.Find(clause.Series, clause.ComparedMonth(day));
            if (current is null || compared is null)
            {
                return null;
            }

            var newBase = clause.IsReached(current.Value, compared.Value) ? compared : current;
            current = newBase with { Basis = current.Basis.And(compared.Basis) };
        }

        return current;
    }
}
