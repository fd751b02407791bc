namespace TariffCompare.Engine.Tariffs;

/// <summary>A share off the first contract year, given as free days or as a percentage by consumption.</summary>
public sealed record FirstYearDiscount
{
    public int FreeDays { get; init; }

    /// <summary>Whether free days are counted out of the year's real 365 or 366 days, not always out of 365.</summary>
    public bool CountsLeapDay { get; init; }

    /// <summary>Ascending and without gaps.</summary>
    public IReadOnlyList<DiscountTier> Tiers { get; init; } = [];

    /// <summary>Whether it comes off the base fee as well as the work cost.</summary>
    public bool CoversBaseFee { get; init; }

    public bool NewCustomersOnly { get; init; }

    internal DiscountRate RateFor(Customer customer, int daysInFirstYear)
    {
        if (NewCustomersOnly && !customer.IsNew)
        {
            return DiscountRate.None;
        }

        var days = CountsLeapDay ? daysInFirstYear : 365;
        var share = (FreeDays * 100) + (PercentFor(customer.AnnualKwh) * days);
        return new DiscountRate(share, CoversBaseFee ? share : 0, days * 100);
    }

    private decimal PercentFor(decimal annualKwh) => Tiers.FirstOrDefault(tier => tier.Covers(annualKwh))?.Percent ?? 0;
}

/// <summary>
/// The percentage for a declared consumption from <paramref name="FromKwh"/> to just below <paramref name="BelowKwh"/>.
/// </summary>
public sealed record DiscountTier(decimal FromKwh, decimal? BelowKwh, decimal Percent)
{
    internal bool Covers(decimal annualKwh) => annualKwh >= FromKwh && (BelowKwh is null || annualKwh < BelowKwh);
}
