using TariffCompare.Files.Meters.Checks;
using TariffCompare.Files.Meters.Columns;
using TariffCompare.Files.Meters.Placing;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters;

/// <summary>
/// Reads a meter export, whoever it is from: finds the tables, chooses a column, lays it on the time line, checks it.
/// </summary>
internal static class MeterFile
{
    /// <param name="takesCubicMetres">
    /// Whether the caller can convert a file that has only a gas meter's cubic metres.
    /// </param>
    /// <param name="choices">The user's corrections of an earlier reading.</param>
    /// <exception cref="UnreadableFileException"/>
    public static MeterExport Read(Stream file, bool takesCubicMetres = false, MeterChoices? choices = null)
    {
        choices ??= new MeterChoices();
        var findings = new Findings();

        var tables = TableFinder.Find(TableFile.Rows(file));

        var channels = Channels.In(tables);
        var selection = Selection.Among(channels, choices.Column);
        RefuseCubicMetres(selection.Best, choices, takesCubicMetres);
        SelectionNotes.Report(selection, tables, findings);

        var layout = Layout.Of(selection, choices, findings);

        var months = layout.Timeline.Months(findings);
        Plausibility.Check(layout, findings);

        var commodity = CommodityClues.In(selection, layout.Reading);
        return new MeterExport(layout.Direction, months, layout.Timeline.Period, findings.Warnings)
        {
            Coverage = layout.Timeline.Coverage,
            Reading = layout.Reading,
            Columns = ColumnFates.Of(selection, layout.Counted),
            Commodity = commodity,
            Hours = commodity == Commodity.Gas ? [] : MeterHours.Of(layout.Timeline.Usages, layout.Timeline.Period),
        };
    }

    private static void RefuseCubicMetres(Channel best, MeterChoices choices, bool takesCubicMetres)
    {
        var isVolume = (choices.Unit ?? best.Meaning.Unit) == EnergyUnit.CubicMetres;
        var isStandardVolume = choices.Unit is null && best.Meaning.IsStandardVolume;
        if (isVolume && (!takesCubicMetres || isStandardVolume))
        {
            throw new UnreadableFileException(FileFault.CubicMetres, value: best.Values.Name, sheet: best.Table.Sheet);
        }
    }
}
