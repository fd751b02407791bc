using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Series;

/// <summary>When each row of a table is, from whichever date and clock columns it has.</summary>
internal sealed class TimeAxis
{
    private readonly DatedTable table;
    private readonly StampColumns stamp;
    private readonly StampColumns? end;
    private readonly bool isHeadedAsUtc;

    /// <param name="ignored">A date column that means something else.</param>
    public TimeAxis(DatedTable table, Column? ignored = null)
    {
        this.table = table;
        var (dates, clocks) = TellingColumns(table, ignored);
        dates.ForEach(column => DayOrder.Settle(column, table));
        stamp = new StampColumns(dates[0], clocks.ElementAtOrDefault(0));
        end = SecondStamp(dates, clocks);
        if (end is not null && Rows.Sum(row => Math.Sign(end.At(row).Value - stamp.At(row).Value)) < 0)
        {
            (stamp, end) = (end, stamp);
        }

        // The same moment twice, as a number and as text, is not an interval.
        if (end is not null && stamp.HasTimes && Rows.All(row => end.At(row).Value == stamp.At(row).Value))
        {
            end = null;
        }

        isHeadedAsUtc = stamp.IsHeadedAsUtc;
        HasEnds = end is not null || Rows.Any(row => stamp.At(row).IsRange);
    }

    public Column Dates => stamp.Dates;

    public bool HasOnlyMonths => Dates.Shows(Spelling.MonthOnly);

    public bool IsInUtc => isHeadedAsUtc || (stamp.At(0) is { OffsetMinutes: 0 } first && first.Is(Spelling.HasOffset));

    /// <summary>Whether rows give both ends of their interval.</summary>
    public bool HasEnds { get; }

    /// <summary>What the heading of a lone stamp says: true for the end of the interval, false for its start.</summary>
    public bool? IsHeadedAsEnd
    {
        get
        {
            if (HasEnds || Vocabulary.Start.IsIn(stamp.Meaning))
            {
                return false;
            }

            return Vocabulary.End.IsIn(stamp.Meaning) ? true : null;
        }
    }

    /// <summary>Whether the heading speaks of a reading, which is taken when the interval is over.</summary>
    public bool IsHeadedAsReading => Dates.Says(Vocabulary.MomentOfReading);

    private IEnumerable<int> Rows => Enumerable.Range(0, table.RowCount);

    /// <summary>
    /// The row's stamp, or its start if it has two. Null for an empty row of the shorter of two tables side by side.
    /// </summary>
    public Field? At(int row, Column values)
    {
        var field = stamp.At(row);
        if (field.Kind == FieldKind.Date)
        {
            return isHeadedAsUtc ? field with { Spelling = field.Spelling | Spelling.HasOffset } : field;
        }

        if (values[row].Kind != FieldKind.Number || Vocabulary.SummaryRow.IsIn(Folded.Of(Dates.TextAt(row))))
        {
            return null;
        }

        throw table.Refusal(FileFault.NotADate, row, Dates[row].Kind == FieldKind.Date ? stamp.Clocks! : Dates);
    }

    public bool IsSameMoment(int row, int other) => stamp.At(row).Value == stamp.At(other).Value;

    public int CountMoments() => Rows.DistinctBy(row => stamp.At(row).Value).Count();

    /// <summary>The wall-clock time at which the row says it ends.</summary>
    public DateTime? EndAt(int row)
    {
        var start = stamp.At(row);
        if (end?.At(row) is not { Kind: FieldKind.Date } last)
        {
            return start.IsRange ? new DateTime(start.Second) : null;
        }

        // Under one date, "23:45 to 00:00" ends on the next day; the hour that autumn sets back does not.
        var isWholeDay = last.Value == start.Value && last.Time == last.Time.Date;
        var passesMidnight = start.Time - last.Time > TimeSpan.FromHours(1);
        return end.Dates == stamp.Dates && (isWholeDay || passesMidnight) ? last.Time.AddDays(1) : last.Time;
    }

    /// <summary>Of several, those that say most exactly when a row is, in Vienna's own time.</summary>
    private static (List<Column> Dates, List<Column> Clocks) TellingColumns(DatedTable table, Column? ignored)
    {
        var clocks = table.ColumnsOf(FieldKind.Clock).Prefer(column => !column.Says(Vocabulary.Utc));
        var dates = table
            .ColumnsOf(FieldKind.Date)
            .FindAll(column => column != ignored)
            .Prefer(column => !column.Says(Vocabulary.Bookkeeping))
            .Prefer(column => !column.Says(Vocabulary.Utc));
        if (clocks.Count == 0 || dates.Count > 2)
        {
            dates = dates.Prefer(column =>
                column.Fields.Any(field => field.Kind == FieldKind.Date && field.Value != column[0].Value)
            );
        }

        if (dates.FindAll(StampColumns.HoldsTimes) is { Count: > 0 } timed)
        {
            dates = timed;
            clocks = [];
        }

        dates = dates
            .Prefer(column => !column.Shows(Spelling.MonthOnly))
            .Prefer(column => column[0].IsRange && column[0] != column[1])
            .Prefer(column => !column.Shows(Spelling.HasOffset));
        return (dates, clocks);
    }

    private static StampColumns? SecondStamp(List<Column> dates, List<Column> clocks)
    {
        if (clocks.Count > 1)
        {
            return new StampColumns(dates.ElementAtOrDefault(1) ?? dates[0], clocks[1]);
        }

        return clocks.Count == 0 && dates.Count > 1 ? new StampColumns(dates[1], null) : null;
    }
}
