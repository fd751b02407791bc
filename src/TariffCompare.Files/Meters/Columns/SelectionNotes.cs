using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Columns;

/// <summary>Says what a selection leaves out that a household might have meant.</summary>
internal static class SelectionNotes
{
    /// <exception cref="UnreadableFileException">
    /// The consumption's column holds only errors, and so feed-in was chosen.
    /// </exception>
    public static void Report(Selection selection, List<DatedTable> tables, Findings findings)
    {
        var best = selection.Best;
        var others = selection
            .All.Except(selection.Chosen)
            .Where(channel => channel is { HasEnergy: true, Meaning.IsEnergy: true })
            .ToList();
        ReportParts(selection, findings);

        if (
            !best.Meaning.IsOutward
            && others.Find(channel => channel.Meaning is { IsOutward: true, Portion: < Portion.Community })
                is { } feedIn
        )
        {
            findings.About(MeterDoubt.FeedInLeftOut, feedIn.Name);
        }

        if (!selection.IsUsersChoice && others.FindAll(channel => IsRival(channel, best)) is { Count: > 0 } rivals)
        {
            findings.About(MeterDoubt.OtherSeriesLeftOut, NamesOf([best, .. rivals]));
        }

        if (best.Meaning.IsDirectionUnclear)
        {
            findings.About(MeterDoubt.DirectionUnclear, best.Name);
        }

        if (best.Meaning.IsOutward && !selection.IsUsersChoice)
        {
            tables.ForEach(table => ReportEmptyConsumption(table, findings));
        }

        if (tables.Exists(table => table.IsCutOff))
        {
            findings.Add(new MeterWarning(MeterDoubt.ColumnsCutOff, RowKinds.MaxColumns));
        }
    }

    public static string NamesOf(IEnumerable<Channel> channels) =>
        string.Join(", ", channels.Select(channel => channel.Name).Distinct());

    private static void ReportParts(Selection selection, Findings findings)
    {
        var best = selection.Best;
        var all = selection.All.ConvertAll(channel => channel.Meaning).FindAll(meaning => meaning.IsEnergy);
        var isSolarHome = all.Exists(meaning =>
            meaning.Portion == Portion.WithinHome || meaning is { Flow: Flow.Generation, Portion: Portion.Whole }
        );
        if (best.Meaning.Portion >= Portion.Residual)
        {
            findings.About(MeterDoubt.OnlyCommunityPart, best.Name);
        }
        else if (all.Exists(meaning => meaning.Portion is Portion.Residual or Portion.Community))
        {
            findings.About(MeterDoubt.EnergyCommunity, best.Name);
        }
        else if (isSolarHome && best.Meaning.Flow is Flow.Consumption or Flow.Unnamed)
        {
            findings.About(MeterDoubt.IncludesOwnPower, best.Name);
        }
    }

    /// <summary>Another column of energy in the same table may be another meter.</summary>
    private static bool IsRival(Channel channel, Channel best) =>
        channel.Table == best.Table
        && channel.Meaning is { Portion: Portion.Whole, Unit: not null }
        && channel.Meaning.IsOutward == best.Meaning.IsOutward
        && channel.Meaning.IsVolume == best.Meaning.IsVolume
        && channel.Meaning.Measure == best.Meaning.Measure;

    private static void ReportEmptyConsumption(DatedTable table, Findings findings)
    {
        var withoutNumbers = table.Columns.Where(column =>
            column.Kind is FieldKind.Empty or FieldKind.Text && !ColumnWords.IsStatus(column)
        );
        var emptyColumns = withoutNumbers.Where(column =>
            Directions.In(column.Meaning) < Flow.Unnamed && !column.Says(Vocabulary.SeriesKey)
        );
        foreach (var column in emptyColumns)
        {
            var broken = Enumerable.Range(0, table.RowCount).FirstOrDefault(row => column[row].Is(Spelling.Error), -1);
            if (broken >= 0)
            {
                throw new UnreadableFileException(
                    FileFault.NotANumber,
                    table.RowNumbers[broken],
                    $"{column.Name}: {column.TextAt(broken)}",
                    table.Sheet
                );
            }

            findings.About(MeterDoubt.ColumnEmpty, column.Name);
        }
    }
}
