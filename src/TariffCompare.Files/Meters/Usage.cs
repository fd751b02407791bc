using System.Runtime.InteropServices;
using TariffCompare.Files.Series;

namespace TariffCompare.Files.Meters;

/// <summary>The energy of one interval. Times are minutes since 1970 in UTC.</summary>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Usage(int Start, int End, decimal Kwh, bool IsEstimated, int Row)
{
    /// <summary>Which series it is of, in the order in which they were chosen.</summary>
    public short Source { get; init; }

    public int Minutes => End - Start;

    public double Kilowatts => (double)Kwh * 60 / Minutes;

    public static int MinuteOf(Instant instant) => (int)(instant.ToUnixTimeSeconds() / 60);

    public static int MinuteOf(LocalDate day) => MinuteOf(ViennaClock.StartOf(day));

    public static Instant InstantOf(int minute) => Instant.FromUnixTimeSeconds(minute * 60L);

    public static LocalDate DayOf(int minute) => ViennaClock.DayOf(InstantOf(minute));
}
