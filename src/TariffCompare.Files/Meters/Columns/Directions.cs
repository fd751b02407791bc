using TariffCompare.Files.Series;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Columns;

/// <summary>Tells from a file's words which way a series' energy flows.</summary>
internal static class Directions
{
    /// <summary>
    /// An OBIS code decides. Of several words the first does, as in "Verbrauch (bei Teilnahme gem. Erzeugung)".
    /// </summary>
    public static Flow In(string words)
    {
        if (Vocabulary.OutwardCode.IsIn(words))
        {
            return Flow.FeedIn;
        }

        var fromGrid = Vocabulary.FromGrid.PlaceIn(words);
        var inward = Math.Min(fromGrid, Vocabulary.Consumption.PlaceIn(words));
        var feedIn = Vocabulary.FeedIn.PlaceIn(words);
        var outward = Math.Min(feedIn, Vocabulary.Generation.PlaceIn(words));
        if (outward < inward && !Vocabulary.InwardCode.IsIn(words))
        {
            return feedIn < int.MaxValue ? Flow.FeedIn : Flow.Generation;
        }

        if (inward < int.MaxValue)
        {
            return fromGrid < int.MaxValue ? Flow.FromGrid : Flow.Consumption;
        }

        return Vocabulary.InwardCode.IsIn(words) ? Flow.Consumption : Flow.Unnamed;
    }

    /// <param name="labels">
    /// The cells that say whose rows these are. They know better than a heading shared by all rows.
    /// </param>
    public static (Flow Flow, bool IsUnclear) Of(DatedTable table, Column values, string labels)
    {
        var flow = In(labels) is var labelled and not Flow.Unnamed ? labelled : OfHeading(table, values);
        var words = $"{values.Meaning} ; {labels}";
        if (flow == Flow.Unnamed && Vocabulary.Panels.IsIn(words))
        {
            return (Flow.Generation, false);
        }

        // A portal may keep the heading "Verbrauch" and name the direction above the table.
        var hasOutwardColumn = table.Columns.Any(column => OfHeading(table, column) >= Flow.FeedIn);
        var lines = hasOutwardColumn || flow >= Flow.FeedIn ? [] : DirectionLines(table);
        var titlesSayOutward =
            lines.Exists(SaysOutward) || (flow == Flow.Unnamed && lines.Exists(Vocabulary.Panels.IsIn));
        if (!titlesSayOutward)
        {
            return (flow, flow == Flow.Unnamed && Vocabulary.EitherDirection.IsIn(words));
        }

        var saysBoth = lines.Exists(SaysInward) || !lines.Exists(SaysOutward);
        return saysBoth ? (flow, true) : (Flow.FeedIn, false);
    }

    private static Flow OfHeading(DatedTable table, Column column)
    {
        // "Export" alone may be the name of the download, but not beside what comes from the grid.
        var flow = In(column.Meaning);
        var mayBeExport = flow == Flow.Unnamed && column.Says(Vocabulary.Export);
        return mayBeExport && table.Columns.Any(other => In(other.Meaning) < Flow.Unnamed) ? Flow.FeedIn : flow;
    }

    private static List<string> DirectionLines(DatedTable table)
    {
        var lines = table.Notes.Where(note => !Vocabulary.CustomerLine.IsIn(note)).Append(Folded.Of(table.Sheet ?? ""));
        return lines.ToList().Prefer(Vocabulary.DirectionLine.IsIn);
    }

    private static bool SaysOutward(string line) =>
        Vocabulary.FeedIn.IsIn(line) || Vocabulary.Generation.IsIn(line) || Vocabulary.OutwardCode.IsIn(line);

    private static bool SaysInward(string line) =>
        Vocabulary.Consumption.IsIn(line) || Vocabulary.FromGrid.IsIn(line) || Vocabulary.InwardCode.IsIn(line);
}
