namespace TariffCompare.Store.Figures;

/// <summary>One entry of the change log: everything that one save did.</summary>
internal sealed class Change
{
    public long Id { get; init; }

    public required Instant At { get; init; }

    /// <summary>A user's e-mail address, or a key for the command line or the schedule.</summary>
    public required string Author { get; init; }

    /// <summary>The entry that this one undid.</summary>
    public long? Undoes { get; init; }

    public List<ChangeItem> Items { get; init; } = [];
}

internal sealed class ChangeItem
{
    public long Id { get; init; }

    public required string Kind { get; init; }

    public required string Key { get; init; }

    public required string? OldJson { get; init; }

    /// <summary>Null if there was no row.</summary>
    public required Origin? OldOrigin { get; init; }

    public required string? NewJson { get; init; }
}
