using TariffCompare.Files.Meters.Checks;
using TariffCompare.Files.Meters.Columns;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Placing;

/// <summary>All chosen series on one time line.</summary>
/// <param name="Reading">That of the series with the most values.</param>
/// <param name="Counted">The channels that gave the time line some value.</param>
internal sealed record Layout(
    Timeline Timeline,
    MeterDirection Direction,
    MeterReading Reading,
    IReadOnlyCollection<Channel> Counted
)
{
    // Over ten years of quarter hours
    private const int MostValuesOfASeries = 375_000;

    /// <exception cref="UnreadableFileException">The best series cannot be placed, or none has a value.</exception>
    public static Layout Of(Selection selection, MeterChoices choices, Findings findings)
    {
        RefuseTooManyValues(selection);
        var placed = selection
            .Chosen.Select(channel => Place(channel, selection, choices, findings))
            .OfType<PlacedSeries>()
            .ToList();
        if (placed.Count == 0)
        {
            throw new UnreadableFileException(FileFault.NoValues);
        }

        var direction = Signs.Settle(placed, selection.Best.Meaning.IsOutward, findings);

        // What is doubtful about a stand-in's values is mostly the same, and would be counted twice.
        var standIns = selection
            .StandIns.Select(channel => Place(channel, selection, new MeterChoices(), new Findings()))
            .OfType<PlacedSeries>()
            .ToList();
        DropZerosForUnknown(placed, standIns);

        var registers = placed.GroupBy(RegisterOf, (_, series) => series.ToList()).ToList();
        var timeline = new Timeline(registers, standIns, findings);
        ReportSeveral(placed, registers.Count, findings);

        var main = timeline.Counted.Where(placed.Contains).MaxBy(series => series.Usages.Count)!;
        return new Layout(timeline, direction, main.Reading, [.. timeline.Counted.Select(series => series.Channel)]);
    }

    // A whole cannot be zero while its part is not, so such a zero only says that the column had not begun.
    private static void DropZerosForUnknown(List<PlacedSeries> placed, List<PlacedSeries> standIns)
    {
        var usedStarts = standIns
            .SelectMany(series => series.Usages)
            .Where(usage => usage.Kwh > 0)
            .Select(usage => usage.Start)
            .ToHashSet();
        var wholes = placed.Where(series => series.Channel is { HasEnergy: true, Meaning.Portion: Portion.Whole });
        foreach (var whole in wholes)
        {
            whole.Usages.RemoveAll(usage => usage.Kwh == 0 && usedStarts.Contains(usage.Start));
        }
    }

    // A value on the time line takes far more memory than its cell did.
    private static void RefuseTooManyValues(Selection selection)
    {
        var readingsBeside = selection.All.Where(other =>
            selection.Chosen.Exists(use => ReadingsBeside.Accompanies(other, use))
        );
        var held = selection.Chosen.Concat(selection.StandIns).Union(readingsBeside);
        var counts = held.Select(channel => (long)channel.Rows.Count).ToList();
        if (counts.Max() > MostValuesOfASeries || counts.Sum() > CellBudget.MostRows)
        {
            throw new UnreadableFileException(FileFault.TooManyCells);
        }
    }

    // A small block that shows no intervals, such as a summary, must not cost the real table.
    private static PlacedSeries? Place(Channel channel, Selection selection, MeterChoices choices, Findings findings)
    {
        var isAside = selection.Chosen.Exists(other => other.Rows.Count > channel.Rows.Count);
        try
        {
            return PlacedSeries.Of(channel, selection, choices, findings);
        }
        catch (UnreadableFileException refusal) when (isAside && refusal.Problem.Cause == FileFault.UnclearInterval)
        {
            findings.Add(
                new MeterWarning(
                    MeterDoubt.TableLeftOut,
                    channel.Rows.Count,
                    channel.Table.RowNumbers[channel.Rows[0]],
                    Text: channel.Name
                )
            );
            return null;
        }
    }

    /// <summary>The same for one register under two spellings of a heading.</summary>
    private static string RegisterOf(PlacedSeries series)
    {
        var meaning = series.Channel.Meaning;
        return meaning.Portion == Portion.Register ? Vocabulary.Register.WordsIn(meaning.Words) : "";
    }

    private static void ReportSeveral(List<PlacedSeries> placed, int registers, Findings findings)
    {
        var names = SelectionNotes.NamesOf(placed.Select(series => series.Channel));
        if (registers > 1)
        {
            findings.About(MeterDoubt.RegistersAdded, names);
            return;
        }

        if (placed.DistinctBy(series => series.Channel.Name).Count() == 1)
        {
            return;
        }

        // Where series of different names overlap, it is they that compete, and not rows of one.
        var contradict = findings.Remove(MeterDoubt.Contradiction);
        var repeat = findings.Remove(MeterDoubt.RepeatedRows);
        if (contradict || repeat)
        {
            findings.About(MeterDoubt.OtherSeriesLeftOut, names);
        }
    }
}
