namespace TariffCompare.Engine.Tariffs;

/// <summary>How a work price moves, in the four kinds that market lists tell apart.</summary>
public enum OfferKind
{
    Fixed,

    /// <summary>The supplier may change it with notice.</summary>
    Variable,
    MonthlyIndex,
    HourlySpot,
}

/// <summary>Why a listed offer's prices are an estimate at best.</summary>
internal enum PriceDoubt
{
    /// <summary>The formula was worked out from one month's price.</summary>
    ImpliedFormula,

    /// <summary>A floater's price is held, because its formula is not known.</summary>
    FormulaUnknown,
    GuaranteeUnknown,

    /// <summary>The price is held past its guarantee.</summary>
    GuaranteeEnds,

    /// <summary>The supplier may change the price with notice.</summary>
    MayChange,
}
