using TariffCompare.Store.Figures;

namespace TariffCompare.Store.Hours;

/// <summary>
/// One month's day-ahead prices by the hour. They are too many for the figures' log, and so have a table of their own.
/// </summary>
internal sealed class StoredHours
{
    /// <summary>Such as <c>2026-11</c>.</summary>
    public required string Month { get; init; }

    /// <summary>A line for each day that is known, as in <c>data/day-ahead-at.csv</c>.</summary>
    public required string Days { get; set; }

    public required Origin Origin { get; set; }
}
