using TariffCompare.Engine.Consumption;

namespace TariffCompare.Engine.Billing;

/// <summary>Adds up shares of yearly fees. It divides once at the end, so that a half cent stays a half cent.</summary>
internal struct FeeSum
{
    private decimal earlierFeeParts;
    private decimal fee;
    private int parts;

    public readonly decimal Euros =>
        parts == 0 ? 0
        : earlierFeeParts == 0 && parts == Slice.PartsPerYear ? fee
        : (earlierFeeParts + (fee * parts)) / Slice.PartsPerYear;

    /// <param name="feeParts">Out of <see cref="Slice.PartsPerYear"/>.</param>
    public void Add(decimal feePerYear, int feeParts)
    {
        if (parts > 0 && feePerYear != fee)
        {
            earlierFeeParts += fee * parts;
            parts = 0;
        }

        fee = feePerYear;
        parts += feeParts;
    }
}
