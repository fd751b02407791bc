namespace TariffCompare.Store.Figures;

/// <summary>Who put a figure there, which decides who may replace it. The weakest comes first.</summary>
internal enum Origin
{
    Shipped,
    Feed,
    Admin,
}

/// <summary>
/// One index value, charge, tariff or other piece of reference data. It is only ever read as a whole snapshot,
/// so all kinds share one table, and with it one log, one undo and one check against lost updates.
/// </summary>
internal sealed class StoredFigure
{
    public required string Kind { get; init; }

    public required string Key { get; init; }

    /// <summary>Null once deleted. The row stays, so that a later release does not bring the figure back.</summary>
    public required string? Json { get; set; }

    public required Origin Origin { get; set; }
}
