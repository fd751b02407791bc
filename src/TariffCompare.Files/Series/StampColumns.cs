using TariffCompare.Files.Words;

namespace TariffCompare.Files.Series;

/// <summary>The one or two columns that together give a moment.</summary>
internal sealed record StampColumns(Column Dates, Column? Clocks)
{
    public string Meaning => $"{Dates.Meaning} {Clocks?.Meaning}";

    public bool IsHeadedAsUtc => Vocabulary.Utc.IsIn(Meaning);

    public bool HasTimes => Clocks is not null || HoldsTimes(Dates);

    // 23:59 only says that a day is over.
    public static bool HoldsTimes(Column dates) =>
        dates.Fields.Any(field =>
            field is { Kind: FieldKind.Date, Time.TimeOfDay.TotalMinutes: > 0 and < (24 * 60) - 1 }
        );

    public Field At(int row)
    {
        var field = Written(row);
        return EndsItsOwnDay(row, field) ? field with { Value = field.Value + TimeSpan.TicksPerDay } : field;
    }

    /// <summary>Some files end a day with 00:00 under its own date, right after its last two intervals.</summary>
    private bool EndsItsOwnDay(int row, Field field)
    {
        var isMidnight = field is { Kind: FieldKind.Date, IsRange: false } && field.Value % TimeSpan.TicksPerDay == 0;
        if (!isMidnight || row < 2)
        {
            return false;
        }

        var before = Written(row - 1).Value;
        var step = before - Written(row - 2).Value;
        return step > 0 && before > field.Value && before + step == field.Value + TimeSpan.TicksPerDay;
    }

    private Field Written(int row)
    {
        var date = Dates[row];
        if (Clocks?[row] is not { } clock)
        {
            return date;
        }

        if (date.Kind != FieldKind.Date || clock.Kind != FieldKind.Clock)
        {
            return default;
        }

        return clock with
        {
            Kind = FieldKind.Date,
            Value = date.Value + clock.Value,
            Second = clock.IsRange ? date.Value + clock.Second : 0,
        };
    }
}
