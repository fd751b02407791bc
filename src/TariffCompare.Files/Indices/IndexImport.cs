using TariffCompare.Engine.Hours;

namespace TariffCompare.Files.Indices;

internal sealed record ImportedValue(YearMonth Month, decimal Value, Basis Basis);

/// <summary>What a file or a feed gives for one series, oldest first.</summary>
/// <param name="IncompleteMonths">Left out, because a needed price is missing or the month's cell is empty.</param>
internal sealed record IndexImport(IReadOnlyList<ImportedValue> Values, IReadOnlyList<YearMonth> IncompleteMonths)
{
    /// <summary>The headings of the columns that were read.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>The whole days of a file of day-ahead prices, those of incomplete months too.</summary>
    public IReadOnlyList<DayPrices> Hours { get; init; } = [];

    /// <summary>The days that the incomplete months need, and that have no full price.</summary>
    public IReadOnlyList<LocalDate> MissingDays { get; init; } = [];

    /// <summary>
    /// Days priced at exactly zero, which is how some programs write "unknown". They count as missing.
    /// </summary>
    public IReadOnlyList<LocalDate> ZeroDays { get; init; } = [];

    /// <summary>Left out, because the file calls their values a forecast.</summary>
    public IReadOnlyList<YearMonth> ForecastMonths { get; init; } = [];
}
