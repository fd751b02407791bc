using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Tariffs;

public enum FeeInterval
{
    Month,
    Year,
}

/// <summary>The base fee (Grundpreis) in euros.</summary>
public sealed record BaseFee
{
    /// <summary>With both direct debit and e-invoice.</summary>
    public required decimal Amount { get; init; }

    public required FeeInterval Per { get; init; }

    /// <summary>With only one of direct debit and e-invoice; null if that costs nothing extra.</summary>
    public decimal? WithOneOption { get; init; }

    public decimal? WithNeitherOption { get; init; }

    /// <summary>
    /// An index that the fee may follow under terms that the sheet does not give. It never changes the bill.
    /// </summary>
    public FeeIndexation? MayFollow { get; init; }

    internal decimal PerYear(bool directDebit, bool eInvoice)
    {
        var amount = (directDebit, eInvoice) switch
        {
            (true, true) => Amount,
            (false, false) => WithNeitherOption ?? WithOneOption ?? Amount,
            _ => WithOneOption ?? Amount,
        };
        return Per == FeeInterval.Month ? amount * 12 : amount;
    }
}

public sealed record FeeIndexation(IndexSeries Series, decimal BasePoints);
