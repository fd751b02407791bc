using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Columns;

/// <summary>Finds every series in a file's tables.</summary>
internal static class Channels
{
    private const int MostChannels = 1_000;
    private const int MostGroups = 64;

    /// <exception cref="UnreadableFileException">There are too many.</exception>
    public static List<Channel> In(List<DatedTable> tables)
    {
        var channels = tables.SelectMany(In).Take(MostChannels + 1).ToList();
        return channels.Count <= MostChannels ? channels : throw new UnreadableFileException(FileFault.TooManyCells);
    }

    private static List<Channel> In(DatedTable table)
    {
        var numbers = table.ColumnsOf(FieldKind.Number);
        if (numbers.Count == 0 || table.ColumnsOf(FieldKind.Date).Count == 0)
        {
            return [];
        }

        var axis = new TimeAxis(table);
        var keys = table.Columns.Where(IsKey).ToList();
        var groups = RowGroups(table, axis, keys);
        List<Channel> channels = [];
        foreach (var values in numbers)
        {
            // An id or a price is named once, however many series share its table.
            if (!ColumnWords.IsEnergy(values))
            {
                List<int> firstRows = [.. Enumerable.Range(0, Math.Min(table.RowCount, MostGroups))];
                channels.Add(ChannelOf(table, axis, values, firstRows, keys: []));
                continue;
            }

            var ownGroups = groups.Where(rows =>
                groups.Count == 1 || rows.Exists(row => values[row].Kind == FieldKind.Number)
            );
            channels.AddRange(ownGroups.Select(rows => ChannelOf(table, axis, values, rows, keys)));
        }

        return ReadingPairs.Joined(ColumnWords.AmongNeighbours(channels));
    }

    private static Channel ChannelOf(DatedTable table, TimeAxis axis, Column values, List<int> rows, List<Column> keys)
    {
        // A community's name says nothing of the values, whatever words are in it.
        var telling = keys.Where(key => !key.Says(Vocabulary.Community));
        var labels = telling.Select(key => key.TextAt(rows[0])).Where(label => label.Length > 0).ToList();
        var hasNamesake = table.Columns.Any(column => column != values && column.Name == values.Name);
        var heading = hasNamesake ? $"{values.Name} ({values.Letter})" : values.Name;
        var name = string.Join(' ', labels.Prepend(heading));
        return new Channel(table, axis, values, rows, name, ColumnWords.MeaningOf(table, values, rows[0], labels));
    }

    private static bool IsKey(Column column)
    {
        if (ColumnWords.IsStatus(column))
        {
            return false;
        }

        if (column.Kind == FieldKind.Text)
        {
            return column.Says(Vocabulary.SeriesKey) || FlowsIn(column).Any(flow => flow != Flow.Unnamed);
        }

        return column.Kind == FieldKind.Number && column.Says(Vocabulary.SeriesKey) && !ColumnWords.IsEnergy(column);
    }

    private static IEnumerable<Flow> FlowsIn(Column key) =>
        key.Texts.Take(MostGroups).Select(text => Directions.In(Folded.Of(text)));

    /// <summary>
    /// Rows are several series if their times repeat or their directions differ. A tariff that changes at night makes
    /// none.
    /// </summary>
    private static List<List<int>> RowGroups(DatedTable table, TimeAxis axis, List<Column> keys)
    {
        var rows = Enumerable.Range(0, table.RowCount).ToList();
        var varying = keys.FindAll(key => rows.Exists(row => key[row] != key[0]));
        if (varying.Count == 0)
        {
            return [rows];
        }

        var directionsDiffer = varying.Exists(key =>
            key.Texts.Skip(1).Any() && FlowsIn(key).Any(flow => flow >= Flow.FeedIn)
        );
        var timesRepeat = axis.CountMoments() < rows.Count * 0.9;
        if (!directionsDiffer && !timesRepeat)
        {
            return [rows];
        }

        Dictionary<string, List<int>> groups = [];
        foreach (var row in rows)
        {
            var label = string.Join('\n', varying.Select(key => key.TextAt(row)));
            groups.TryAdd(label, []);
            groups[label].Add(row);
            if (groups.Count > MostGroups)
            {
                return [rows];
            }
        }

        return [.. groups.Values];
    }
}
