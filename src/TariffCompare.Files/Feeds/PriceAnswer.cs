using System.Text.Json;
using NodaTime.Text;

namespace TariffCompare.Files.Feeds;

/// <summary>Energy-Charts' day-ahead prices in EUR/MWh, from either version of its API.</summary>
/// <param name="IsDeprecated">The answer says that its address is going away.</param>
internal sealed record PriceAnswer(List<(Instant Start, decimal? Price)> Slots, bool IsDeprecated)
{
    private const Feed Source = Feed.EnergyCharts;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    public static PriceAnswer Read(Stream answer)
    {
        var read = JsonSerializer.Deserialize<Shape>(answer, Json) ?? throw Unreadable();
        var unit = read.Unit?.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();
        if (unit is not (null or "EUR/MWH"))
        {
            throw Unreadable();
        }

        var slots = SlotsOf(read);
        foreach (var price in slots.Select(slot => slot.Price).OfType<decimal>())
        {
            FeedAnswers.RequireWithin(Source, price, -1_000, 10_000);
        }

        return new PriceAnswer(slots, read.Deprecated == true);
    }

    private static List<(Instant Start, decimal? Price)> SlotsOf(Shape read) =>
        read switch
        {
            { Data: { } points } => [.. points.Select(SlotOf)],
            { UnixSeconds: { } starts, Price: { } prices } when starts.Length == prices.Length =>
            [
                .. starts.Select(StartOf).Zip(prices),
            ],
            { Deprecated: true } => [],
            _ => throw Unreadable(),
        };

    private static (Instant Start, decimal? Price) SlotOf(Point? point)
    {
        // Without its offset, a time would be read in the server's zone.
        var start = OffsetDateTimePattern.ExtendedIso.Parse(point?.Timestamp ?? "");
        return start.Success
            ? (StartOf(start.Value.ToInstant().ToUnixTimeSeconds()), point?.Values?.DayAheadPrice)
            : throw Unreadable();
    }

    private static Instant StartOf(long unixSeconds) =>
        unixSeconds is >= 0 and <= uint.MaxValue ? Instant.FromUnixTimeSeconds(unixSeconds) : throw Unreadable();

    private static FeedException Unreadable() => new(Source, FeedFault.Unreadable);

    /// <param name="Data">In version 2, in place of the two arrays.</param>
    private sealed record Shape(long[]? UnixSeconds, decimal?[]? Price, Point?[]? Data, string? Unit, bool? Deprecated);

    private sealed record Point(string? Timestamp, PointValues? Values);

    private sealed record PointValues(decimal? DayAheadPrice);
}
