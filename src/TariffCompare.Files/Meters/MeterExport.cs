using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters;

internal enum MeterDirection
{
    Consumption,
    FeedIn,
}

/// <param name="Kwh">As measured, with no gap filled.</param>
/// <param name="Coverage">The share of the month's time that has a value: above 0, and 1 for a whole month.</param>
internal sealed record MeteredMonth(YearMonth Month, decimal Kwh, decimal Coverage);

/// <summary>What a meter export holds.</summary>
/// <param name="Months">Vienna months, oldest first. A month without any value is left out.</param>
/// <param name="Period">From the first to the last day with a value.</param>
internal sealed record MeterExport(
    MeterDirection Direction,
    IReadOnlyList<MeteredMonth> Months,
    DateInterval Period,
    IReadOnlyList<MeterWarning> Warnings
)
{
    public decimal TotalKwh => Months.Sum(month => month.Kwh);

    /// <summary>The share of the time from the first dated row to the last that has a value.</summary>
    public required decimal Coverage { get; init; }

    public required MeterReading Reading { get; init; }

    /// <summary>Every column of numbers, counted or not.</summary>
    public required IReadOnlyList<ColumnFate> Columns { get; init; }

    /// <summary>The months whose intervals are an hour or shorter; none for gas.</summary>
    public IReadOnlyList<MeteredHours> Hours { get; init; } = [];

    /// <summary>Null if nothing in the file tells.</summary>
    public Commodity? Commodity { get; init; }

    /// <summary>If so, every figure in kWh is one in m³. Only for a caller that asked for them.</summary>
    public bool IsInCubicMetres => Reading.Unit == EnergyUnit.CubicMetres;
}
