namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>One contract's prices, for each calendar month of a period. Immutable.</summary>
internal sealed class PriceList
{
    private readonly MonthPrice[] months;

    public PriceList(MonthPrice[] months)
    {
        this.months = months;
        foreach (var price in months)
        {
            Basis = Basis.And(price.Basis);
            CapUnknown |= price.CapUnknown;
            HasOneWorkPrice &= price.WorkPrice == months[0].WorkPrice;
            HasOneBaseFee &= price.BaseFeePerYear == months[0].BaseFeePerYear;
        }
    }

    public IReadOnlyList<MonthPrice> Months => months;

    /// <summary>The weakest basis of the prices.</summary>
    public Basis Basis { get; }

    /// <summary>Whether some month was priced without its cap.</summary>
    public bool CapUnknown { get; }

    public bool HasOneWorkPrice { get; } = true;

    public bool HasOneBaseFee { get; } = true;

    /// <param name="month">Its place in the period, from 0.</param>
    public ref readonly MonthPrice this[int month] => ref months[month];

    public PriceList With(Func<MonthPrice, MonthPrice> change) => new([.. months.Select(change)]);
}

/// <summary>Net ct/kWh and net euros a year.</summary>
internal readonly record struct MonthPrice(decimal WorkPrice, decimal BaseFeePerYear, Basis Basis, PriceStep? Step)
{
    /// <summary>The real price may be lower, because a cap applies whose value is not known.</summary>
    public bool CapUnknown { get; init; }

    /// <summary>The basis of the base fee alone; <see cref="Basis"/> covers both prices.</summary>
    public Basis BaseFeeBasis { get; init; }
}
