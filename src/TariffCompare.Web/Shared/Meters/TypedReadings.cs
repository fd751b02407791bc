using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Shared.Meters;

/// <summary>Meter readings as text: a date and the meter's figure on each line, in any order.</summary>
internal static class TypedReadings
{
    private const decimal HighestReading = 999_999_999;

    // So that even a reading on every day of a month stays within a month's limit.
    private const decimal MostKwhBetweenReadings = UsageUnit.MaxAmount / 31;

    /// <summary>
    /// What was used between them, a reading counting from the start of its day. Null if the field is empty, or wrong
    /// and so has its message.
    /// </summary>
    public static List<MeasuredSpan>? Read(Form form, string field, UsageUnit unit, LocalDate today)
    {
        if (!form.Has(field) || TypedLine.AllOf(form, field, unit) is not { } lines)
        {
            return null;
        }

        var readings = ReadingsOf(lines, form, field, unit, today);
        return readings is null ? null : SpansBetween(readings, form, field, unit);
    }

    /// <summary>Oldest first.</summary>
    private static List<Reading>? ReadingsOf(
        List<TypedLine> lines,
        Form form,
        string field,
        UsageUnit unit,
        LocalDate today
    )
    {
        var first = MeasuredYear.Days.Start;
        var last = LocalDate.Min(today, MeasuredYear.Days.End);
        List<Reading> readings = [];
        foreach (var line in lines)
        {
            if (line.Split(TypedDate.ReadDay) is not var (day, figure))
            {
                line.Refuse(form, field, T("Meters.DayAndReading"));
                return null;
            }

            if (day < first || day > last)
            {
                line.Refuse(form, field, T("Reasons.Between", Show.Day(first), Show.Day(last)));
                return null;
            }

            if (readings.Exists(other => other.Day == day))
            {
                line.Refuse(form, field, T("Meters.Twice"));
                return null;
            }

            if (line.AmountOf(figure, form, field, unit, HighestReading) is not { } counted)
            {
                return null;
            }

            readings.Add(new Reading(day, counted, line));
        }

        return [.. readings.OrderBy(reading => reading.Day)];
    }

    private static List<MeasuredSpan>? SpansBetween(List<Reading> readings, Form form, string field, UsageUnit unit)
    {
        if (readings.Count < 2)
        {
            form.Refuse(field, T("Meters.TwoReadings"));
            return null;
        }

        List<MeasuredSpan> spans = [];
        foreach (var (before, after) in readings.Zip(readings.Skip(1)))
        {
            var kwh = unit.ToKwh(after.Counted - before.Counted);
            if (kwh is < 0 or > MostKwhBetweenReadings)
            {
                after.Line.Refuse(form, field, T(kwh < 0 ? "Meters.ReadingFalls" : "Meters.ReadingJumps"));
                return null;
            }

            spans.Add(new MeasuredSpan(new DateInterval(before.Day, after.Day.PlusDays(-1)), kwh));
        }

        return spans;
    }

    private sealed record Reading(LocalDate Day, decimal Counted, TypedLine Line);
}
