using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Catalogue.Reading;

/// <summary>Reads a table with the columns of <c>market-offers.csv</c>, in any order and below any title.</summary>
internal static class OwnColumnsReader
{
    // One such word could be in a title.
    private const int LeastKnownHeadings = 2;

    public static MarketList Read(Stream file)
    {
        Header? header = null;
        List<Sighting> sightings = [];
        HashSet<string> ignored = [];
        foreach (var row in TableFile.Rows(file, headerWord: ListColumns.SeenOn.Name))
        {
            if (HeaderIn(row) is { } found)
            {
                header = found;
                ignored.UnionWith(found.Ignored);
            }
            else if (header is not null && header.Row.Sheet == row.Sheet && !IsRemark(row))
            {
                sightings.Add(SightingOf(row, header));
            }

            if (sightings.Count > MarketList.MostRows)
            {
                throw new UnreadableFileException(FileFault.ListTooLarge);
            }
        }

        return header is null
            ? throw new UnreadableFileException(FileFault.NotAMarketList)
            : new MarketList(ListShape.OwnColumns, sightings) { IgnoredColumns = [.. ignored] };
    }

    private static Header? HeaderIn(TableRow row)
    {
        var header = new Header(row, Array.ConvertAll(row.Cells, ColumnNamed));
        var known = header.Stated;
        if (known.Count < LeastKnownHeadings)
        {
            return null;
        }

        if (known.Find(column => known.Count(other => other == column) > 1) is { } twice)
        {
            throw new UnreadableFileException(FileFault.ColumnTwice, row.Number, twice.Name, row.Sheet);
        }

        // With ids, a file may hold just the columns that are to change.
        var required = known.Contains(ListColumns.Id) ? [ListColumns.SeenOn] : ListColumns.Required;
        return required.FirstOrDefault(column => !known.Contains(column)) is { } missing
            ? throw new UnreadableFileException(FileFault.ColumnMissing, row.Number, missing.Name, row.Sheet)
            : header;
    }

    private static ListColumn? ColumnNamed(Cell heading)
    {
        var name = heading.Text.ToLowerInvariant().Replace(' ', '_').Replace('-', '_');
        return ListColumns.All.FirstOrDefault(column => column.Name == name);
    }

    /// <summary>A line of words below or between the offers, such as "Stand: November".</summary>
    private static bool IsRemark(TableRow row) =>
        row.Cells.Count(cell => cell.Text.Length > 0) == 1 && row[0].Text.Contains(' ');

    private static Sighting SightingOf(TableRow row, Header header)
    {
        if (row.Cells.Skip(header.Columns.Length).FirstOrDefault(cell => cell.Text.Length > 0) is { Text: { } stray })
        {
            throw new UnreadableFileException(FileFault.MoreCellsThanColumns, row.Number, stray, row.Sheet);
        }

        var offer = new ListRow();
        foreach (var (place, column) in header.Columns.Index())
        {
            if (column is not null)
            {
                offer = ReadCell(row, place, column, offer);
            }
        }

        return new Sighting(row.Number, offer, header.Stated);
    }

    private static ListRow ReadCell(TableRow row, int place, ListColumn column, ListRow into)
    {
        if (row[place].Text.Length == 0 && ListColumns.Required.Contains(column))
        {
            throw new UnreadableFileException(FileFault.CellMissing, row.Number, column.Name, row.Sheet);
        }

        try
        {
            return column.Read(row[place], into);
        }
        catch (UnreadableFileException refused)
        {
            var cell = $"{column.Name}: {refused.Problem.Value}";
            throw new UnreadableFileException(refused.Problem.Cause, row.Number, cell, row.Sheet);
        }
    }

    /// <param name="Columns">For each cell; null where the heading is not known.</param>
    private sealed record Header(TableRow Row, ListColumn?[] Columns)
    {
        public List<ListColumn> Stated { get; } = [.. Columns.OfType<ListColumn>()];

        public IEnumerable<string> Ignored =>
            Row.Cells.Where((cell, place) => Columns[place] is null && cell.Text.Length > 0).Select(cell => cell.Text);
    }
}
