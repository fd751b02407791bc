namespace TariffCompare.Engine.Comparing;

/// <summary>Why the prices of an own contract look like a slip of the pen.</summary>
internal enum OwnPriceDoubt
{
    /// <summary>As when euros are typed for cents.</summary>
    WorkPriceTooLow,

    /// <summary>As when the decimal mark is lost.</summary>
    WorkPriceTooHigh,

    /// <summary>As when a yearly fee is given as a monthly one.</summary>
    BaseFeeTooHigh,
}

/// <summary>The limits are net. They are wide, so as to catch slips and no dear or cheap contract.</summary>
internal static class OwnPriceDoubts
{
    private const decimal HighestYearlyBaseFee = 300;

    public static OwnPriceDoubt? Of(ComparisonRequest request) => Of(request.OwnContract, request.Commodity);

    /// <summary>Null without prices, or for prices that a household may well pay.</summary>
    public static OwnPriceDoubt? Of(OwnContract? own, Commodity commodity)
    {
        if (own is null)
        {
            return null;
        }

        var (least, most) = UsualWorkPrices(commodity);
        if (own.WorkPriceCtPerKwh < least)
        {
            return OwnPriceDoubt.WorkPriceTooLow;
        }

        if (own.WorkPriceCtPerKwh > most)
        {
            return OwnPriceDoubt.WorkPriceTooHigh;
        }

        return own.BaseFeeEurPerYear > HighestYearlyBaseFee ? OwnPriceDoubt.BaseFeeTooHigh : null;
    }

    private static (decimal Least, decimal Most) UsualWorkPrices(Commodity commodity) =>
        commodity == Commodity.Gas ? (2, 30) : (4, 60);
}
