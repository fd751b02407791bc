using TariffCompare.Engine.Market;
using TariffCompare.Files.Meters.Columns;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Values;

/// <summary>Reads a channel's cells, with their stamps, statuses and units.</summary>
internal sealed class SampleReader
{
    // Far above any meter, and low enough that no sum overflows.
    private const decimal MaxValue = 1e12m;

    private readonly Channel channel;
    private readonly Findings findings;
    private readonly StatusColumn status;
    private readonly Column? units;
    private readonly Dictionary<string, decimal?> factors = [];

    public SampleReader(Channel channel, Findings findings)
    {
        this.channel = channel;
        this.findings = findings;
        status = new StatusColumn(ColumnWords.Nearest(channel.Table, channel.Values, ColumnWords.IsStatus));
        units = EnergyUnit.In(channel.Values.Meaning) is null
            ? ColumnWords.UnitColumn(channel.Table, channel.Values)
            : null;
    }

    private DatedTable Table => channel.Table;

    /// <param name="groupsThousands">Whether <c>1.234</c> is over a thousand.</param>
    public List<Sample> Read(bool groupsThousands)
    {
        Table.RefuseSplitNumbers(channel.Values);
        var samples = new List<Sample>(channel.Rows.Count);
        foreach (var row in channel.Rows)
        {
            if (channel.Axis.At(row, channel.Values) is not { } stamp)
            {
                continue;
            }

            if (
                stamp.Time.Year < IndexSeries.MonthRange.First.Year
                || stamp.Time.Year > IndexSeries.MonthRange.Last.Year
            )
            {
                throw Table.Refusal(FileFault.DateOutOfRange, row, channel.Axis.Dates);
            }

            Instant? exact = stamp.Is(Spelling.HasOffset)
                ? ViennaClock.AtOffset(stamp.Time, stamp.OffsetMinutes)
                : null;
            var time = exact?.InZone(ViennaClock.Zone).ToDateTimeUnspecified() ?? stamp.Time;
            var length = channel.Axis.EndAt(row) - stamp.Time;
            var isEstimated = status.IsEstimated(row) || channel.Values[row].Is(Spelling.Provisional);
            samples.Add(
                new Sample(time, exact, length, ValueAt(row, groupsThousands), isEstimated, Table.RowNumbers[row])
            );
        }

        return samples;
    }

    private decimal? ValueAt(int row, bool groupsThousands)
    {
        var value = NumberAt(row, channel.Values, groupsThousands);
        if (channel.Opening is not { } opening)
        {
            return value;
        }

        var use = value - NumberAt(row, opening, groupsThousands);
        if (use < 0)
        {
            findings.InRow(MeterDoubt.ReadingsFall, Table.RowNumbers[row]);
            return null;
        }

        return use;
    }

    private decimal? NumberAt(int row, Column column, bool groupsThousands)
    {
        var field = column[row];
        if (field.Kind == FieldKind.Empty && !field.Is(Spelling.Error))
        {
            return channel.Meaning.Measure >= Measure.ReadingPair ? null : status.ValueOfEmptyCell(row);
        }

        if (field.Kind != FieldKind.Number)
        {
            findings.InRow(MeterDoubt.UnreadableValues, Table.RowNumbers[row], column.TextAt(row));
            return null;
        }

        var isGrouped = field.Is(Spelling.MaybeGrouped) && (groupsThousands || column.IsAgainstMark(field));
        var number = isGrouped ? field.Number * 1000 : field.Number;
        if (Math.Abs(number) > MaxValue)
        {
            throw Table.Refusal(FileFault.ValueOutOfRange, row, column);
        }

        var unit = field.TextId > 0 ? column.UnitAt(row) : units?.TextAt(row) ?? "";
        return unit.Length == 0 ? number : number * FactorOf(unit, row);
    }

    /// <summary>From a row's own unit to that of the series.</summary>
    private decimal FactorOf(string unit, int row)
    {
        if (!factors.TryGetValue(unit, out var factor))
        {
            var named = EnergyUnit.In(Folded.Of(unit));
            factor =
                named?.Quantity == channel.Meaning.Unit?.Quantity ? named?.Factor / channel.Meaning.Unit?.Factor : null;
            factors[unit] = factor;
        }

        return factor
            ?? throw new UnreadableFileException(FileFault.OtherUnit, Table.RowNumbers[row], unit, Table.Sheet);
    }
}
