using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Shared.Meters;

/// <summary>Meter readings as text: a date and the meter's figure on each line, in any order.</summary>
internal static class TypedReadings
{
    private const decimal HighestReading = 999_999_999;

    /// <summary>What was used between them, a reading counting from the start of its day. Null if the field is empty, or wrong and so has its message.</summary>
    public static List<MeasuredSpan>? Read(Form form, string field, UsageUnit unit, LocalDate today)
    {
        if (!form.Has(field) || TypedLine.AllOf(form, field, unit) is not { } lines)
        {
            return null;
        }

        var (first, last) = (MeasuredYear.Days.Start, LocalDate.Min(today, MeasuredYear.Days.End));
        SortedDictionary<LocalDate, (decimal Reading, TypedLine Line)> readings = [];
        foreach (var line in lines)
        {
            if (line.Split(TypedDate.ReadDay) is not var (day, figure))
            {
                return Refuse(line, T("Meters.DayAndReading"));
            }

            if (day < first || day > last || readings.ContainsKey(day))
            {
                return Refuse(
                    line,
                    readings.ContainsKey(day)
                        ? T("Meters.Twice")
                        : T("Reasons.Between", Show.Day(first), Show.Day(last))
                );
            }

            if (line.AmountOf(figure, form, field, unit, HighestReading) is not { } reading)
            {
                return null;
            }

            readings[day] = (reading, line);
        }

        List<MeasuredSpan> spans = [];
        foreach (var (before, after) in readings.Zip(readings.Skip(1)))
        {
            var kwh = unit.ToKwh(after.Value.Reading - before.Value.Reading);
            if (kwh is < 0 or > UsageUnit.MaxAmount / 31)
            {
                return Refuse(after.Value.Line, T(kwh < 0 ? "Meters.ReadingFalls" : "Meters.ReadingJumps"));
            }

            spans.Add(new(new(before.Key, after.Key.PlusDays(-1)), kwh));
        }

        if (spans.Count == 0)
        {
            form.Refuse(field, T("Meters.TwoReadings"));
        }

        return spans.Count > 0 ? spans : null;

        List<MeasuredSpan>? Refuse(TypedLine line, string cause)
        {
            line.Refuse(form, field, cause);
            return null;
        }
    }
}
