namespace TariffCompare.Engine.Market;

/// <summary>An index series that an admin added to the built-in ones.</summary>
internal sealed record AddedSeries
{
    public required string Id { get; init; }

    public required string Name { get; init; }

    public required IndexUnit Unit { get; init; }

    public required Commodity Commodity { get; init; }

    /// <summary>Where its values are published: an address, or words.</summary>
    public string? PublishedAt { get; init; }

    /// <summary>The lead series that its forecast follows.</summary>
    public required IndexSeries Lead { get; init; }
}
