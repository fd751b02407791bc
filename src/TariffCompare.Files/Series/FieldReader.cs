using System.Text.RegularExpressions;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Typing;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Series;

/// <summary>
/// Reads cells by their meaning, with what the heading above them tells: under "Datum" a number may be a date.
/// </summary>
internal sealed partial class FieldReader
{
    private const int LongestWord = 40;
    private const int MostRememberedWords = 200;

    private readonly bool[] holdsDates = [];
    private readonly int yearColumn = -1;
    private readonly int monthColumn = -1;

    // A status or a meter's number comes again in every row.
    private readonly Dictionary<string, Field> knownWords = [];

    // For months without a year of their own: the one year that the titles name, and the last month read under it.
    private readonly string? titleYear;
    private long lastMonth;

    /// <summary>For rows without a heading.</summary>
    public FieldReader() { }

    public FieldReader(TableRow heading, IEnumerable<TableRow> titles)
    {
        var cells = heading.Cells.Take(RowKinds.MaxColumns).ToList();
        holdsDates = [.. cells.Select(RowKinds.IsDateHeading)];
        yearColumn = cells.FindIndex(cell => Vocabulary.Year.IsIn(cell.Text.ToLowerInvariant()));
        monthColumn = cells.FindIndex(cell => Vocabulary.Month.IsIn(cell.Text.ToLowerInvariant()));

        var years = titles
            .SelectMany(line => line.Cells)
            .SelectMany(cell => LoneYear().Matches(cell.Text), (_, year) => year.Value);
        titleYear = years.Distinct().ToList() is [var only] ? only : null;
    }

    public bool IsHeadedAsDates(int column) => column < holdsDates.Length && holdsDates[column];

    /// <param name="text">A text cell's text, or the unit after a number.</param>
    public Field Read(TableRow row, int column, out string? text)
    {
        var cell = row.Cells[column];
        text = null;
        if (cell.Text.Length == 0)
        {
            return default;
        }

        if (!knownWords.TryGetValue(cell.Text, out var field))
        {
            field = ValueOf(cell, column, out text) ?? ProvisionalValueOf(cell, column, out text) ?? WordOf(cell.Text);
        }

        if (column == monthColumn && field.Kind != FieldKind.Date)
        {
            field = MonthWithItsYear(cell, field, row) ?? field;
        }

        text = field.Kind == FieldKind.Text || field.Is(Spelling.Error) ? cell.Text : text;
        return field;
    }

    // 01.2026 is a month where it leads a row, and a price anywhere else.
    private static Field? MonthWithPoint(Cell cell, int column)
    {
        var hasTheShape = cell.Text is [_, '.', '2', '0', _, _] or [_, _, '.', '2', '0', _, _];
        var isMonth = column == 0 && !cell.IsNumber && hasTheShape && TypedDate.ReadMonth(cell.Text) is not null;
        return isMonth ? DateField.Read(cell.Text) : null;
    }

    private Field? ValueOf(Cell cell, int column, out string? unit)
    {
        if (NumberField.Read(cell, out unit) is not { } number)
        {
            return DateField.Read(cell.Text);
        }

        var date = IsHeadedAsDates(column) ? DateField.FromNumber(number.Number) : null;
        date ??= IsHeadedAsDates(column) && !cell.IsNumber ? DateField.Read(cell.Text) : null;
        return date ?? MonthWithPoint(cell, column) ?? number;
    }

    /// <summary>A number or a month with a mark after it, such as "134,1*" or "Nov.26 (vorl.)".</summary>
    private Field? ProvisionalValueOf(Cell cell, int column, out string? unit)
    {
        unit = null;
        if (cell.Text.Length > LongestWord || Marked().Match(cell.Text) is not { Success: true } marked)
        {
            return null;
        }

        var isProvisional =
            !marked.Groups["word"].Success || Vocabulary.Provisional.IsIn(Folded.Of(marked.Groups["word"].Value));
        var value = isProvisional ? ValueOf(new Cell(marked.Groups["value"].Value), column, out unit) : null;
        return value is { } found ? found with { Spelling = found.Spelling | Spelling.Provisional } : null;
    }

    private Field WordOf(string text)
    {
        if (text.Length > LongestWord)
        {
            return new Field(FieldKind.Text);
        }

        var field = new Field(Vocabulary.NoValue.IsIn(Folded.Of(text)) ? FieldKind.Empty : FieldKind.Text);
        if (SpreadsheetError().IsMatch(text))
        {
            field = new Field(FieldKind.Empty, Spelling: Spelling.Error);
        }

        if (knownWords.Count < MostRememberedWords)
        {
            knownWords[text] = field;
        }

        return field;
    }

    private Field? MonthWithItsYear(Cell cell, Field field, TableRow row)
    {
        if (yearColumn >= 0)
        {
            return DateField.Read($"{cell.Text}/{row[yearColumn].Text}");
        }

        var month =
            field.Kind == FieldKind.Text && titleYear is not null ? DateField.Read($"{cell.Text} {titleYear}") : null;

        // Months that start over belong to another year, and so stay unreadable.
        if (month is null || month.Value.Value <= lastMonth)
        {
            return null;
        }

        lastMonth = month.Value.Value;
        return month;
    }

    [GeneratedRegex(@"(?<![-./\w])20[0-9]{2}(?![-./\w])")]
    private static partial Regex LoneYear();

    [GeneratedRegex(
        @"^(?<value>.*[0-9].*?)\s*(?:[*¹²]+\)?|\s[1-9]\)|[(\[][pv][)\]]|\s[pv]|[(\[\s](?<word>\p{L}{4,}\.?)[)\]]?)$"
    )]
    private static partial Regex Marked();

    [GeneratedRegex(@"^#(\p{Lu}[\p{Lu}/0]*[!?]?|#+)$")]
    private static partial Regex SpreadsheetError();
}
