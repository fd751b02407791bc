namespace TariffCompare.Engine.Tariffs;

/// <summary>Marks a tariff that is known from a market list, with its prices and little else.</summary>
public sealed record Listing
{
    /// <summary>A key for where it was last seen, such as <c>energietools</c>.</summary>
    public string? Source { get; init; }

    /// <summary>What the source says and no field holds. It is never priced.</summary>
    public string? Note { get; init; }

    /// <summary>Null if not known.</summary>
    public bool? IsGreen { get; init; }
}
