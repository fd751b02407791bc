using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Checking;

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
    )
    {
        Letter = letter;
        Review = review;
        Allowed = allowed;
        KnownBase = knownBase;
        KnownCompared = knownCompared;
        Verdict = Judge();
    }

    internal LetterFigures Letter { get; }

    /// <summary>Null if the date allows no change, or a value is missing.</summary>
    internal PriceReview? Review { get; }

    /// <summary>The highest price that the contract allows.</summary>
    internal decimal? Allowed { get; }

    /// <summary>The base by the stored values, if every earlier change was made in full.</summary>
    internal IndexValue? KnownBase { get; }

    internal IndexValue? KnownCompared { get; }

    internal PriceVerdict Verdict { get; }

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

    private PriceVerdict Judge()
    {
        if (Allowed is not { } allowed)
        {
            return PriceVerdict.ValueMissing;
        }

        if (Letter.NewPrice is not { } stated)
        {
            return PriceVerdict.NotStated;
        }

        // A letter may print fewer decimals than the clause's four, but at least two count.
        var places = Math.Clamp((int)stated.Scale, 2, 4);
        if (stated == Rounding.ToPlaces(allowed, places))
        {
            return PriceVerdict.Right;
        }

        return stated < allowed ? PriceVerdict.Lower : PriceVerdict.TooHigh;
    }
}
