using System.Runtime.InteropServices;

namespace TariffCompare.Files.Meters.Values;

/// <summary>A row of a channel, before it has a place on the time line.</summary>
/// <param name="Time">On the wall clock in Vienna.</param>
/// <param name="Exact">Where the stamp has an offset.</param>
/// <param name="Length">By the row's own end, on the wall clock.</param>
/// <param name="Value">In the series' unit; null if unknown.</param>
/// <param name="Row">As the file numbers it.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Sample(
    DateTime Time,
    Instant? Exact,
    TimeSpan? Length,
    decimal? Value,
    bool IsEstimated,
    int Row
);
