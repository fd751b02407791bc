namespace TariffCompare.Engine.Tariffs;

/// <summary>
/// What a listed offer takes off a new customer's first contract year, net. Null parts are not known.
/// </summary>
public sealed record SwitchingBonus
{
    /// <summary>Once, in the year's last month, and only if the whole first year is billed.</summary>
    public decimal? Euros { get; init; }

    /// <summary>Off the work cost.</summary>
    public decimal? Percent { get; init; }

    /// <summary>Days out of 365 off the work cost.</summary>
    public int? FreeDays { get; init; }

    public decimal? CtPerKwh { get; init; }

    /// <summary>The last month of all parts but <see cref="Euros"/>.</summary>
    public YearMonth? Until { get; init; }

    /// <summary>Divides last, because a share such as 10/365 has no exact decimal.</summary>
    internal decimal OffWork(decimal workCost) =>
        workCost * (((Percent ?? 0) * 365) + ((FreeDays ?? 0) * 100)) / 36_500;
}
