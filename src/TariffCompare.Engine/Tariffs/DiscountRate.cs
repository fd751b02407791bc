namespace TariffCompare.Engine.Tariffs;

/// <summary>Shares off the work cost and the base fee, kept as fractions because 10/365 has no exact decimal.</summary>
internal sealed record DiscountRate(decimal OffWork, decimal OffBaseFee, decimal OutOf)
{
    public static DiscountRate None { get; } = new(0, 0, 1);

    public bool IsNone { get; } = OffWork == 0 && OffBaseFee == 0;

    public decimal PercentOffWork => Off(workCost: 100, baseFee: 0);

    public DiscountRate WithFreeDays(int days)
    {
        if (days == 0)
        {
            return this;
        }

        return new DiscountRate((OffWork * 365) + (days * OutOf), OffBaseFee * 365, OutOf * 365);
    }

    public decimal Off(decimal workCost, decimal baseFee) =>
        IsNone ? 0 : ((workCost * OffWork) + (baseFee * OffBaseFee)) / OutOf;
}
