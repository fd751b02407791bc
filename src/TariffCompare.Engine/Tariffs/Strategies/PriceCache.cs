using System.Collections.Concurrent;

namespace TariffCompare.Engine.Tariffs.Strategies;

/// <summary>
/// Remembers what <see cref="Pricer"/> answered. Once it is full, it starts afresh. Threads may share it.
/// </summary>
/// <param name="capacity">In priced months, since a long period takes more room than a short one.</param>
internal sealed class PriceCache(int capacity)
{
    private readonly ConcurrentDictionary<PricingInput, Priced> known = new();
    private int monthsKept;

    /// <summary>About 10 MB: a year's prices of a hundred offers, for eighty start dates.</summary>
    public static PriceCache Shared { get; } = new(capacity: 100_000);

    public static PriceCache None { get; } = new(capacity: 0);

    public int MonthsKept => monthsKept;

    public Priced Price(PricingInput input)
    {
        if (known.TryGetValue(input, out var priced))
        {
            return priced;
        }

        priced = Pricer.Price(input);
        Keep(input, priced);
        return priced;
    }

    private void Keep(PricingInput input, Priced priced)
    {
        if (input.MonthCount > capacity)
        {
            return;
        }

        if (Interlocked.Add(ref monthsKept, input.MonthCount) > capacity)
        {
            known.Clear();
            Interlocked.Exchange(ref monthsKept, input.MonthCount);
        }

        known.TryAdd(input, priced);
    }
}
