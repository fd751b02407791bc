namespace TariffCompare.Store.Database;

/// <summary>A single named value that the store keeps about itself.</summary>
internal sealed class Setting
{
    /// <summary>New with every write to the figures, so that other processes notice it.</summary>
    public const string Revision = "revision";

    /// <summary>The fingerprint of the shipped figures that were last loaded.</summary>
    public const string ShippedFigures = "shipped-figures";

    public required string Name { get; init; }

    public required string Value { get; set; }
}
