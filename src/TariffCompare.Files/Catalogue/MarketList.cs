namespace TariffCompare.Files.Catalogue;

internal enum ListShape
{
    /// <summary>The columns of <c>market-offers.csv</c>.</summary>
    OwnColumns,
    Energietools,
    EControl,
}

/// <summary>What a file or a feed says about the market.</summary>
internal sealed record MarketList(ListShape Shape, IReadOnlyList<Sighting> Sightings)
{
    public const int MostRows = 5_000;

    /// <summary>Headings that are no column of a list, perhaps by a typing error.</summary>
    public IReadOnlyList<string> IgnoredColumns { get; init; } = [];
}

/// <summary>One row of a list.</summary>
/// <param name="Number">As a spreadsheet numbers it, or its place in a JSON file, from 1.</param>
/// <param name="Stated">The columns that the source speaks of. It knows nothing of the others.</param>
internal sealed record Sighting(int Number, ListRow Row, IReadOnlyList<ListColumn> Stated)
{
    /// <summary>For a source that says nothing by leaving a value out.</summary>
    public static Sighting OfKnownValues(int number, ListRow row) =>
        new(number, row, [.. ListColumns.All.Where(column => column.ValueIn(row) is not null)]);

    public bool States(ListColumn column) => Stated.Contains(column);
}
