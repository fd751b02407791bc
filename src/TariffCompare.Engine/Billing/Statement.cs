using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Engine.Billing;

/// <summary>A bill laid out for reading. Its lines add up to each year, and its months to the total.</summary>
public sealed record Statement(IReadOnlyList<StatementYear> Years, IReadOnlyList<StatementMonth> Months, Amounts Total);

/// <param name="Number">The contract year, 1 for the first.</param>
/// <param name="Days">The days of it that are billed.</param>
public sealed record StatementYear(
    int Number,
    DateInterval Days,
    decimal Kwh,
    IReadOnlyList<StatementLine> Lines,
    Amounts Amounts,
    decimal PerksGross
);

public enum LineKind
{
    WorkCost,
    BaseFee,
    Discount,
    Network,
    Levy,
}

/// <param name="Net">Negative for a discount.</param>
public sealed record StatementLine(LineKind Kind, decimal Net, Basis Basis)
{
    /// <summary>The name of a network charge or levy.</summary>
    public string? Charge { get; init; }

    /// <summary>The rates that a network charge or levy had during the year.</summary>
    public IReadOnlyList<ChargeRate> Rates { get; init; } = [];

    /// <summary>A discount as a percentage of the work cost; null for a listed offer's bonus.</summary>
    public decimal? Percent { get; init; }
}

/// <param name="WorkPrice">Net ct/kWh before discounts.</param>
/// <param name="Basis">That of the month's prices.</param>
public sealed record StatementMonth(
    YearMonth Month,
    decimal Kwh,
    decimal WorkPrice,
    decimal BaseFeePerYear,
    Basis Basis,
    PriceStep? Step,
    Amounts Amounts
);
