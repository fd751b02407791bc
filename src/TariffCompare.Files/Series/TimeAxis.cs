using System.Text.RegularExpressions;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Series;

/// <summary>When each row of a table is, from whichever date and clock columns it has.</summary>
internal sealed partial class TimeAxis
{
    private readonly DatedTable table;
    private readonly Source stamp;
    private readonly Source? end;
    private readonly bool isUtc;

    /// <param name="ignored">A date column that means something else.</param>
    public TimeAxis(DatedTable table, Column? ignored = null)
    {
        this.table = table;
        var dates = table.ColumnsOf(FieldKind.Date).FindAll(column => column != ignored);
        var clocks = Prefer(table.ColumnsOf(FieldKind.Clock), column => !IsUtc(column));
        dates = Prefer(Prefer(dates, column => !Bookkeeping().IsMatch(column.Meaning)), column => !IsUtc(column));
        if (clocks.Count == 0 || dates.Count > 2)
        {
            dates = Prefer(dates, column =>
                column.Fields.Any(field => field.Kind == FieldKind.Date && field.Value != column[0].Value)
            );
        }

        if (dates.FindAll(HasTimes) is [_, ..] timed)
        {
            (dates, clocks) = (timed, []);
        }

        dates = Prefer(dates, column => !column.Shows(Spelling.MonthOnly));
        dates = Prefer(dates, column => column[0].IsRange && column[0] != column[1]);
        dates = Prefer(dates, column => !column.Shows(Spelling.HasOffset));
        dates.ForEach(column => column.SettleDayAndMonth(table));
        stamp = new(dates[0], clocks.ElementAtOrDefault(0));
        end =
            clocks.Count > 1 ? new(dates.ElementAtOrDefault(1) ?? dates[0], clocks[1])
            : clocks.Count == 0 && dates.Count > 1 ? new(dates[1], null)
            : null;
        if (
            end is not null
            && Enumerable.Range(0, table.RowCount).Sum(row => Math.Sign(end.At(row).Value - stamp.At(row).Value)) < 0
        )
        {
            (stamp, end) = (end, stamp);
        }

        // The same stamp twice, as a number and as text, is not an interval.
        if (
            end is not null
            && (stamp.Clocks is not null || HasTimes(stamp.Dates))
            && Enumerable.Range(0, table.RowCount).All(row => end.At(row).Value == stamp.At(row).Value)
        )
        {
            end = null;
        }

        isUtc = IsUtc(stamp.Dates) || (stamp.Clocks is not null && IsUtc(stamp.Clocks));
        HasEnds = end is not null || Enumerable.Range(0, table.RowCount).Any(row => stamp.At(row).IsRange);
    }

    public Column Dates => stamp.Dates;

    public bool IsInUtc => isUtc || stamp.At(0) is { OffsetMinutes: 0 } first && first.Is(Spelling.HasOffset);

    /// <summary>Whether rows give both ends of their interval.</summary>
    public bool HasEnds { get; }

    /// <summary>What the heading of a lone stamp says: true for the end of the interval, false for its start.</summary>
    public bool? IsHeadedAsEnd =>
        $"{stamp.Dates.Meaning} {stamp.Clocks?.Meaning}" is var heading && (HasEnds || Start().IsMatch(heading)) ? false
        : End().IsMatch(heading) ? true
        : null;

    /// <summary>Whether the heading speaks of a reading, which is taken when the interval is over.</summary>
    public bool IsHeadedAsReading => Reading().IsMatch(stamp.Dates.Meaning);

    /// <summary>The row's stamp, or its start if it has two. Null for an empty row of the shorter of two tables side by side.</summary>
    public Field? At(int row, Column values)
    {
        var field = stamp.At(row);
        if (field.Kind == FieldKind.Date)
        {
            return isUtc ? field with { Spelling = field.Spelling | Spelling.HasOffset } : field;
        }

        return values[row].Kind != FieldKind.Number || Column.Fold(Dates.TextAt(row)) is "summe" or "gesamt" or "total"
            ? null
            : throw table.Refusal(FileFault.NotADate, row, Dates[row].Kind == FieldKind.Date ? stamp.Clocks! : Dates);
    }

    /// <summary>The wall-clock time at which the row says it ends.</summary>
    public DateTime? EndAt(int row)
    {
        var start = stamp.At(row);
        if (end?.At(row) is not { Kind: FieldKind.Date } last)
        {
            return start.IsRange ? new(start.Second) : null;
        }

        // Under one date, "23:45 to 00:00" ends on the next day; the hour that autumn sets back does not.
        return
            end.Dates == stamp.Dates
            && last.Value <= start.Value
            && (
                last.Value == start.Value ? last.Time == last.Time.Date : start.Time - last.Time > TimeSpan.FromHours(1)
            )
            ? last.Time.AddDays(1)
            : last.Time;
    }

    private static List<Column> Prefer(List<Column> columns, Predicate<Column> isBetter) =>
        columns.Count > 1 && columns.FindAll(isBetter) is [_, ..] better ? better : columns;

    // 23:59 only says that a day is over.
    private static bool HasTimes(Column column) =>
        column.Fields.Any(field =>
            field is { Kind: FieldKind.Date, Time.TimeOfDay.TotalMinutes: > 0 and < (24 * 60) - 1 }
        );

    private static bool IsUtc(Column column) => Utc().IsMatch(column.Meaning);

    [GeneratedRegex(@"\b(utc|gmt)\b(?!\s*\+)")]
    private static partial Regex Utc();

    [GeneratedRegex(@"\b(von|ab|from)\b|beginn|start|anfang")]
    private static partial Regex Start();

    [GeneratedRegex(@"\b(bis|to|until|end)\b|ende\b|^end(datum|zeit|uhrzeit)")]
    private static partial Regex End();

    [GeneratedRegex("ablese|messzeitpunkt|reading")]
    private static partial Regex Reading();

    [GeneratedRegex(@"export|erstell|geaendert|aktualis|veroeffentl|created|updated|modified|published|^stand\b")]
    private static partial Regex Bookkeeping();

    private sealed record Source(Column Dates, Column? Clocks)
    {
        /// <summary>Some files end a day with 00:00 under its own date, right after its last two intervals.</summary>
        public Field At(int row)
        {
            var field = Written(row);
            var isDaysEnd =
                row > 1
                && field.Kind == FieldKind.Date
                && !field.IsRange
                && field.Value % TimeSpan.TicksPerDay == 0
                && Written(row - 1).Value is var before
                && before > field.Value
                && (2 * before) - Written(row - 2).Value == field.Value + TimeSpan.TicksPerDay;
            return isDaysEnd ? field with { Value = field.Value + TimeSpan.TicksPerDay } : field;
        }

        private Field Written(int row) =>
            (Dates[row], Clocks?[row]) switch
            {
                (var date, null) => date,
                ({ Kind: FieldKind.Date } date, { Kind: FieldKind.Clock } clock) => clock with
                {
                    Kind = FieldKind.Date,
                    Value = date.Value + clock.Value,
                    Second = clock.IsRange ? date.Value + clock.Second : 0,
                },
                _ => default,
            };
    }
}
