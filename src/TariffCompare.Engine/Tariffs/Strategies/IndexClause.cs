using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs.Strategies;

public enum ThresholdUnit
{
    Percent,
    Points,
}

/// <summary>How one price follows one index on a change date.</summary>
public sealed record IndexClause
{
    public required IndexSeries Series { get; init; }

    /// <summary>How many months before the change date the compared value lies.</summary>
    public required int LagMonths { get; init; }

    /// <summary>The price changes when the compared value differs from the base by this much or more.</summary>
    public required decimal Threshold { get; init; }

    public required ThresholdUnit ThresholdUnit { get; init; }

    /// <summary>A first base that the sheet fixes for contracts signed within some dates.</summary>
    public FixedBase? FixedBase { get; init; }

    /// <summary>
    /// Applies the clause once. Cuts are always full; of a rise, <paramref name="passThrough"/> (0 to 1) is passed on.
    /// </summary>
    internal PriceReview Review(decimal price, decimal baseValue, IndexValue compared, decimal passThrough)
    {
        var isReached = IsReached(baseValue, compared.Value);
        var review = new PriceReview(this, price, baseValue, compared, isReached, NewPrice: price, NewBase: baseValue);
        if (!isReached)
        {
            return review;
        }

        // A price of zero has no ratio by which a part rise could move the base.
        if (compared.Value < baseValue || passThrough == 1 || price == 0)
        {
            return review with
            {
                NewPrice = Rounding.ToPrice(price * compared.Value / baseValue),
                NewBase = compared.Value,
            };
        }

        var raised = Rounding.ToPrice(price * (baseValue + (passThrough * (compared.Value - baseValue))) / baseValue);
        return review with { NewPrice = raised, NewBase = baseValue * raised / price, PassedOn = passThrough };
    }

    internal bool IsReached(decimal baseValue, decimal compared)
    {
        var least = ThresholdUnit == ThresholdUnit.Percent ? baseValue * Threshold / 100 : Threshold;
        return Math.Abs(compared - baseValue) >= least;
    }

    internal YearMonth ComparedMonth(LocalDate changeDay) => changeDay.ToYearMonth().Plus(-LagMonths);

    /// <summary>The sheet's own figure, else the value of the last month of the quarter before signing.</summary>
    internal (decimal Value, Basis Basis) FirstBase(LocalDate signedOn, MarketScenario market)
    {
        if (FixedBaseFor(signedOn) is { } value)
        {
            return (value, Basis.Published);
        }

        var index = market.Observe(Series, FirstBaseMonth(signedOn));
        return (index.Value, index.Basis);
    }

    internal decimal? FixedBaseFor(LocalDate signedOn) =>
        signedOn >= FixedBase?.SignedFrom && signedOn <= FixedBase.SignedTo ? FixedBase.Value : null;

    internal static YearMonth FirstBaseMonth(LocalDate signedOn) =>
        signedOn.ToYearMonth().Plus(-1 - ((signedOn.Month - 1) % 3));
}

public sealed record FixedBase(LocalDate SignedFrom, LocalDate SignedTo, decimal Value);

/// <summary>What a clause made of one price on one change date.</summary>
public sealed record PriceReview(
    IndexClause Clause,
    decimal OldPrice,
    decimal Base,
    IndexValue Compared,
    bool ThresholdReached,
    decimal NewPrice,
    decimal NewBase
)
{
    /// <summary>The share of the index's change that reached the price.</summary>
    public decimal PassedOn { get; init; } = 1;

    /// <summary>The compared value less the base, in the unit of the threshold.</summary>
    public decimal Change =>
        Clause.ThresholdUnit == ThresholdUnit.Percent ? (Compared.Value - Base) / Base * 100 : Compared.Value - Base;
}
