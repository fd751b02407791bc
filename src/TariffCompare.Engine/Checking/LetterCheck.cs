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
        var start = letter.ContractStart ?? letter.SignedOn;
        var terms = pricing with { GuaranteeMonths = letter.GuaranteeMonths ?? pricing.GuaranteeMonths };
        var lastMonth = Math.Max(
            letter.ChangeOn.MonthOrdinal(),
            start.MonthOrdinal() + terms.GuaranteeMonths + terms.QuietMonths + 12
        );
        LocalDate[] changeDays =
        [
            .. Enumerable
                .Range(start.MonthOrdinal(), lastMonth - start.MonthOrdinal() + 1)
                .Select(month => Months.DayOf(month, 1))
                .Where(day => terms.MayChangeOn(day, start, letter.SignedOn)),
        ];
        var isAllowed = changeDays.Contains(letter.ChangeOn);
        return new(
            isAllowed,
            changeDays is [var first, ..] ? first : null,
            Check(terms.WorkPriceClause, letter.WorkPrice),
            Check(terms.BaseFeeClause, letter.BaseFee)
        );

        PriceCheck? Check(IndexClause clause, LetterFigures? figures)
        {
            if (figures is null)
            {
                return null;
            }

            var month = letter.ChangeOn.ToYearMonth().Plus(-clause.LagMonths);
            var knownBase = BaseAfter(changeDays.Where(day => day < letter.ChangeOn), clause, letter.SignedOn, market);
            var knownCompared = market.Find(clause.Series, month);
            var compared = figures.Compared is { } stated
                ? new(clause.Series, month, stated, Basis.Published, IndexValue.RequestSource)
                : knownCompared;
            var review =
                isAllowed && compared is not null && (figures.Base ?? knownBase?.Value) is { } baseValue
                    ? clause.Review(figures.OldPrice, baseValue, compared, 1)
                    : null;
            return new(figures, review, isAllowed ? review?.NewPrice : figures.OldPrice, knownBase, knownCompared);
        }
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
            ? new(clause.Series, firstMonth, value, Basis.Published, "sheet")
            : market.Find(clause.Series, firstMonth);
        foreach (var day in earlierChanges)
        {
            if (
                current is null
                || market.Find(clause.Series, day.ToYearMonth().Plus(-clause.LagMonths)) is not { } compared
            )
            {
                return null;
            }

            current = (clause.Review(1, current.Value, compared, 1).ThresholdReached ? compared : current) with
            {
                Basis = current.Basis.And(compared.Basis),
            };
        }

        return current;
    }
}

internal enum PriceVerdict
{
    /// <summary>An index value is neither in the letter nor known.</summary>
    ValueMissing,

    /// <summary>The letter's new price was not given.</summary>
    NotStated,
    Right,

    /// <summary>Less than the clause allows, as when a rise is only partly passed on.</summary>
    Lower,
    TooHigh,
}

/// <summary>What the clause makes of one price in a letter.</summary>
public sealed class PriceCheck
{
    internal PriceCheck(
        LetterFigures letter,
        PriceReview? review,
        decimal? allowed,
        IndexValue? knownBase,
        IndexValue? knownCompared
    ) => (Letter, Review, Allowed, KnownBase, KnownCompared) = (letter, review, allowed, knownBase, knownCompared);

    internal LetterFigures Letter { get; }

    /// <summary>Null if the date allows no change, or a value is missing.</summary>
    internal PriceReview? Review { get; }

    /// <summary>The highest price that the contract allows.</summary>
    internal decimal? Allowed { get; }

    /// <summary>The base by the stored values, if every earlier change was made in full.</summary>
    internal IndexValue? KnownBase { get; }

    internal IndexValue? KnownCompared { get; }

    /// <summary>A letter may print fewer decimals than the clause's four, but at least two count.</summary>
    internal PriceVerdict Verdict =>
        (Allowed, Letter.NewPrice) switch
        {
            (null, _) => PriceVerdict.ValueMissing,
            (_, null) => PriceVerdict.NotStated,
            ({ } allowed, { } stated) => stated == Rounding.ToPlaces(allowed, Math.Clamp((int)stated.Scale, 2, 4))
                ? PriceVerdict.Right
            : stated < allowed ? PriceVerdict.Lower
            : PriceVerdict.TooHigh,
        };

    /// <summary>The weakest basis of the values that were looked up because the letter left them out.</summary>
    internal Basis Basis =>
        Review is null
            ? Basis.Published
            : Review.Compared.Basis.And(Letter.Base is null ? KnownBase!.Basis : Basis.Published);

    /// <summary>Whether an index value in the letter differs from a published one.</summary>
    internal bool ContradictsPublished =>
        Review is not null && (Contradicts(Letter.Base, KnownBase) || Contradicts(Letter.Compared, KnownCompared));

    private static bool Contradicts(decimal? stated, IndexValue? known) =>
        stated is not null && known is { Basis: Basis.Published } && stated != known.Value;
}
