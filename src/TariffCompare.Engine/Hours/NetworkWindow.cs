namespace TariffCompare.Engine.Hours;

/// <summary>Hours of the day in which the network costs less, for meters that report quarter hours.</summary>
public sealed class NetworkWindow
{
    /// <summary>The discount holds in every month that begins on or after this day.</summary>
    public required LocalDate ValidFrom { get; init; }

    /// <summary>The calendar months of the window, from 1 to 12.</summary>
    public required IReadOnlyList<int> Months { get; init; }

    /// <summary>The hour on the wall clock at which it opens.</summary>
    public required int FromHour { get; init; }

    /// <summary>The hour at which it closes; before <see cref="FromHour"/> for a window across midnight.</summary>
    public required int ToHour { get; init; }

    public required decimal PercentOff { get; init; }

    public required Basis Basis { get; init; }

    public required string Source { get; init; }

    internal bool Contains(int clockHour)
    {
        var hasOpened = clockHour >= FromHour;
        var hasNotClosed = clockHour < ToHour;
        var crossesMidnight = ToHour < FromHour;
        return crossesMidnight ? hasOpened || hasNotClosed : hasOpened && hasNotClosed;
    }
}
