using TariffCompare.Engine.Market;
using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Meters;

/// <summary>A row of a channel, before it has a place on the time line.</summary>
/// <param name="Time">On the wall clock in Vienna.</param>
/// <param name="Exact">Where the stamp has an offset.</param>
/// <param name="Length">By the row's own end, on the wall clock.</param>
/// <param name="Value">In kWh or kW; null if unknown.</param>
internal readonly record struct Sample(
    DateTime Time,
    Instant? Exact,
    TimeSpan? Length,
    decimal? Value,
    bool IsEstimated,
    int Row
);

/// <summary>Reads a channel's cells, with their units and statuses.</summary>
internal static class ChannelValues
{
    // Far above any meter, and low enough that no sum overflows.
    private const decimal MaxValue = 1e12m;

    // After a number it points to a footnote, which portals use for substitute values.
    private const string Starred = "*";

    public static List<Sample> Read(Channel channel, List<MeterWarning> warnings)
    {
        var (table, values) = (channel.Table, channel.Values);
        table.RefuseSplitNumbers(values);
        var status = channel.NearestOf(Channel.IsStatus);
        var isFlag =
            status is not null
            && Label.Estimated().IsMatch(status.Meaning)
            && !status.Meaning.Contains("val", StringComparison.Ordinal);
        var statuses = new Dictionary<int, (bool IsValid, bool IsEstimated)>();
        var units = Label.UnitIn(values.Meaning) is null ? channel.UnitColumn : null;
        var factors = new Dictionary<string, decimal?>();
        var groupsThousands = GroupsThousands(channel, warnings);
        var samples = new List<Sample>(channel.Rows.Count);
        foreach (var row in channel.Rows)
        {
            if (channel.Axis.At(row, values) is not { } stamp)
            {
                continue;
            }

            if (
                stamp.Time.Year < IndexSeries.MonthRange.First.Year
                || stamp.Time.Year > IndexSeries.MonthRange.Last.Year
            )
            {
                throw table.Refusal(FileFault.DateOutOfRange, row, channel.Axis.Dates);
            }

            var (isValid, isEstimated) = StatusAt(row);
            var field =
                values[row].Kind == FieldKind.Empty
                && isFlag
                && status![row] is { Kind: FieldKind.Number, Second: > 0 } substitute
                    ? substitute
                    : values[row];
            decimal? value =
                field.Kind == FieldKind.Number ? NumberAt(row, field)
                : field.Kind == FieldKind.Empty && isValid && channel.Measure != Measure.Reading ? 0
                : null;
            if (field.Kind is not (FieldKind.Number or FieldKind.Empty))
            {
                warnings.Add(new(MeterDoubt.UnreadableValues, 1, table.RowNumbers[row], Text: values.TextAt(row)));
            }

            Instant? exact = stamp.Is(Spelling.HasOffset)
                ? ViennaClock.AtOffset(stamp.Time, stamp.OffsetMinutes)
                : null;
            var time = exact?.InZone(ViennaClock.Zone).ToDateTimeUnspecified() ?? stamp.Time;
            samples.Add(
                new(
                    time,
                    exact,
                    channel.Axis.EndAt(row) - stamp.Time,
                    value,
                    isEstimated || (field.Kind == FieldKind.Number && values.UnitAt(row) == Starred),
                    table.RowNumbers[row]
                )
            );
        }

        return samples;

        (bool IsValid, bool IsEstimated) StatusAt(int row)
        {
            if (status?[row] is not { Kind: FieldKind.Text } cell)
            {
                return (false, isFlag && status![row] is { Kind: FieldKind.Number, Value: not 0 });
            }

            if (!statuses.TryGetValue(cell.TextId, out var known))
            {
                // Only "VAL" vouches for an empty cell: other portals call every row a true value.
                var text = Column.Fold(status.TextAt(row));
                statuses[cell.TextId] = known = (
                    text == "val",
                    isFlag
                        ? text is not ("nein" or "no" or "false" or "falsch" or "n")
                        : Label.Estimated().IsMatch(text)
                );
            }

            return known;
        }

        decimal NumberAt(int row, Field field)
        {
            var unit =
                field.TextId > 0 && values.UnitAt(row) != Starred ? values.UnitAt(row) : units?.TextAt(row) ?? "";
            if (!factors.TryGetValue(unit, out var factor))
            {
                var named =
                    unit.Length == 0 ? channel.Unit ?? new(channel.Measure, 1) : Label.UnitIn(Column.Fold(unit));
                factors[unit] = factor =
                    unit.Length == 0 || named?.Measure == channel.Unit?.Measure ? named?.Factor : null;
            }

            var number =
                field.Number
                * (field.Is(Spelling.MaybeGrouped) && (groupsThousands || values.IsAgainstMark(field)) ? 1000 : 1);
            return Math.Abs(number) > MaxValue
                ? throw table.Refusal(FileFault.ValueOutOfRange, row, values)
                : number
                    * (
                        factor
                        ?? throw new UnreadableFileException(
                            FileFault.OtherUnit,
                            table.RowNumbers[row],
                            unit,
                            table.Sheet
                        )
                    );
        }
    }

    /// <summary>Whether <c>1.234</c> is over a thousand where no other cell shows the decimal mark. So it is among hundreds, or for a month.</summary>
    private static bool GroupsThousands(Channel channel, List<MeterWarning> warnings)
    {
        var values = channel.Values;
        var doubtful = channel.Rows.FindAll(row => values[row].Is(Spelling.MaybeGrouped));
        if (doubtful.Count == 0)
        {
            return false;
        }

        MeterWarning Warning(MeterDoubt kind, int row) =>
            new(kind, 0, channel.Table.RowNumbers[row], Text: values.TextAt(row));
        if (values.Shows(Spelling.Comma | Spelling.Point))
        {
            warnings.AddRange(
                doubtful
                    .Where(row => values.IsAgainstMark(values[row]))
                    .Take(1)
                    .Select(row => Warning(MeterDoubt.ThousandsAssumed, row))
            );
            return false;
        }

        var times = channel.Rows.Take(3).Select(row => channel.Axis.At(row, values)?.Time).ToList();
        var isLong = times
            .Zip(times.Skip(1), (one, next) => (next - one)?.Duration().TotalDays >= 28)
            .All(isMonth => isMonth);
        var isPoint = values[doubtful[0]].Is(Spelling.Point);
        var isGrouped =
            channel.Measure == Measure.Reading
                ? isLong && isPoint
                : channel.Unit?.Factor != 1000
                    && doubtful.TrueForAll(row => Math.Abs(values[row].Number) < 20)
                    && (
                        isLong
                        || channel.Unit?.Factor < 1
                        || channel.Rows.Count(row => values[row] is { Second: 0, Value: >= 100 }) * 20 > doubtful.Count
                    );
        if (isGrouped || (isLong && isPoint))
        {
            warnings.Add(Warning(isGrouped ? MeterDoubt.ThousandsAssumed : MeterDoubt.DecimalsAssumed, doubtful[0]));
        }

        return isGrouped;
    }
}
