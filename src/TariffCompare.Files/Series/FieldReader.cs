using System.Text.RegularExpressions;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Series;

/// <summary>Reads cells by their meaning, with what the heading above them tells: under "Datum" a number may be a date.</summary>
internal sealed partial class FieldReader
{
    private readonly bool[] holdsDates = [];
    private readonly int yearColumn = -1;
    private readonly int monthColumn = -1;

    // For months without a year of their own: the one year that the titles name, and the last month read under it.
    private readonly string? titleYear;
    private long lastMonth;

    /// <summary>For rows without a heading.</summary>
    public FieldReader() { }

    public FieldReader(TableRow heading, IEnumerable<TableRow> titles)
    {
        var cells = heading.Cells.Take(RowKinds.MaxColumns).ToList();
        holdsDates = [.. cells.Select(RowKinds.IsDateHeading)];
        yearColumn = cells.FindIndex(cell => cell.Text.ToLowerInvariant() is "jahr" or "year");
        monthColumn = cells.FindIndex(cell => cell.Text.ToLowerInvariant() is "monat" or "month");
        titleYear = titles
            .SelectMany(line => line.Cells)
            .SelectMany(cell => LoneYear().Matches(cell.Text), (_, year) => year.Value)
            .Distinct()
            .ToList()
            is [var only]
            ? only
            : null;
    }

    public bool IsHeadedAsDates(int column) => column < holdsDates.Length && holdsDates[column];

    /// <param name="text">A text cell's text, or the unit after a number.</param>
    public Field Read(TableRow row, int column, out string? text)
    {
        var cell = row.Cells[column];
        text = null;
        var field =
            cell.Text is "" or "-" or "–" or "—" or "--" ? default
            : NumberField.Read(cell, out text) is { } number
                ? (IsHeadedAsDates(column) ? AsDate(cell, number) : null) ?? MonthWithPoint(cell, column) ?? number
            : DateField.Read(cell.Text) ?? new(FieldKind.Text);
        if (column == monthColumn && field.Kind != FieldKind.Date && yearColumn >= 0)
        {
            field = DateField.Read($"{cell.Text}/{row[yearColumn].Text}") ?? field;
        }
        // Months that start over belong to another year, and so stay unreadable.
        else if (
            column == monthColumn
            && field.Kind == FieldKind.Text
            && titleYear is not null
            && DateField.Read($"{cell.Text} {titleYear}") is { } month
            && month.Value > lastMonth
        )
        {
            (field, lastMonth) = (month, month.Value);
        }

        text = field.Kind == FieldKind.Text ? cell.Text : text;
        return field;
    }

    private static Field? AsDate(Cell cell, Field number) =>
        DateField.FromNumber(number.Number) ?? (cell.IsNumber ? null : DateField.Read(cell.Text));

    // 01.2026 is a month where it leads a row, and a price anywhere else.
    private static Field? MonthWithPoint(Cell cell, int column) =>
        column == 0
        && !cell.IsNumber
        && cell.Text is [_, '.', '2', '0', _, _] or [_, _, '.', '2', '0', _, _]
        && TypedDate.ReadMonth(cell.Text) is not null
            ? DateField.Read(cell.Text)
            : null;

    [GeneratedRegex(@"(?<![-./\w])20[0-9]{2}(?![-./\w])")]
    private static partial Regex LoneYear();
}
