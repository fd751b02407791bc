using System.Text.RegularExpressions;
using TariffCompare.Files.Tables;

namespace TariffCompare.Files.Series;

/// <summary>One column of a <see cref="DatedTable"/>.</summary>
internal sealed partial class Column(int position)
{
    private readonly List<Field> fields = [];
    private readonly List<string> texts = [""];
    private readonly Dictionary<string, int> textIds = [];
    private readonly int[] counts = new int[(int)FieldKind.Date + 1];
    private Spelling certain;

    public int Position => position;

    /// <summary>As the file has it; empty if there is none.</summary>
    public string Heading { get; private set; } = "";

    /// <summary>The heading in the form that patterns are matched against.</summary>
    public string Meaning { get; private set; } = "";

    /// <summary>The heading, or else the letter that a spreadsheet gives the column.</summary>
    public string Name =>
        Heading.Length > 0
            ? Heading
            : $"{(position < 26 ? "" : (char)('A' + (position / 26) - 1))}{(char)('A' + (position % 26))}";

    /// <summary>Each different text in the column, and each unit written after its numbers.</summary>
    public IEnumerable<string> Texts => texts.Skip(1);

    /// <summary>A few unreadable cells do not turn numbers into text, so that they are named and not overlooked.</summary>
    public FieldKind Kind
    {
        get
        {
            var most = new[] { FieldKind.Date, FieldKind.Number, FieldKind.Clock }.MaxBy(CountOf);
            return CountOf(most) > 0 && CountOf(most) * 4 >= CountOf(FieldKind.Text) ? most
                : CountOf(FieldKind.Text) > 0 ? FieldKind.Text
                : FieldKind.Empty;
        }
    }

    public IReadOnlyList<Field> Fields => fields;

    public Field this[int row] => row < fields.Count ? fields[row] : default;

    /// <summary>Lower case, without umlauts, and with underscores and camel case as spaces.</summary>
    public static string Fold(string text) =>
        string.Concat(
            text.Select(
                (letter, i) =>
                    char.ToLowerInvariant(letter) switch
                    {
                        'ä' => "ae",
                        'ö' => "oe",
                        'ü' => "ue",
                        'ß' => "ss",
                        '\u0308' => "e",
                        '³' => "3",
                        '_' or '\u00a0' or '\n' or '\r' => " ",
                        var lower
                            when lower != letter && i > 2 && char.IsLower(text[i - 1]) && char.IsLower(text[i - 2]) =>
                            $" {lower}",
                        var lower => lower.ToString(),
                    }
            )
        );

    public int CountOf(FieldKind kind) => counts[(int)kind];

    /// <summary>Whether some cell leaves no doubt that the column is spelt this way.</summary>
    public bool Shows(Spelling spelling) => (certain & spelling) != 0;

    /// <summary>Whether a number such as <c>1.234</c> stands among numbers that all have the other decimal mark.</summary>
    public bool IsAgainstMark(Field number) =>
        number.Is(Spelling.MaybeGrouped)
        && Shows(Spelling.Comma | Spelling.Point)
        && !Shows(number.Spelling & (Spelling.Comma | Spelling.Point));

    public string TextAt(int row) =>
        this[row] is var field && field.Kind == FieldKind.Text ? texts[field.TextId] : field.ToString();

    public string UnitAt(int row) => texts[this[row].TextId];

    public void SetHeading(string heading) =>
        (Heading, Meaning) = (heading, OwnersName().Replace(Fold(heading.Length > 400 ? heading[..400] : heading), ""));

    public void Add(int row, Field field, string? text)
    {
        while (fields.Count < row)
        {
            fields.Add(default);
        }

        if (text is not null && textIds.TryAdd(text, texts.Count))
        {
            texts.Add(text);
        }

        fields.Add(text is null ? field : field with { TextId = textIds[text] });
        counts[(int)field.Kind]++;
        certain |= field.Is(Spelling.MaybeGrouped) ? Spelling.None : field.Spelling;
    }

    public void Copy(int row, Column source, int sourceRow) =>
        Add(row, source[sourceRow], source[sourceRow].TextId > 0 ? source.texts[source[sourceRow].TextId] : null);

    /// <summary>Settles whether <c>01/02/2026</c> is in February, by the column's other dates.</summary>
    public void SettleDayAndMonth(DatedTable table)
    {
        if (!Shows(Spelling.MaybeSwapped) || (Shows(Spelling.DayFirst) && !Shows(Spelling.MonthFirst)))
        {
            return;
        }

        var dates = fields.Where(field => field.Kind == FieldKind.Date).ToList();
        var hasTimes = dates.Exists(date => date.Time != date.Time.Date);
        var span = dates.Max(date => date.Value) - dates.Min(date => date.Value);
        var swappedSpan = dates.Max(date => Swapped(date).Value) - dates.Min(date => Swapped(date).Value);
        bool? isMonthFirst =
            Shows(Spelling.MonthFirst) ? (Shows(Spelling.DayFirst) ? null : true)
            : hasTimes ? (span == swappedSpan ? null : swappedSpan < span)
            : dates.TrueForAll(date => date.Time.Day == 1) ? false
            : dates.TrueForAll(date => date.Time.Month == 1)
            && dates.Exists(date => date.Time.Year != dates[0].Time.Year)
                ? true
            : null;
        if (
            isMonthFirst
            ?? throw table.Refusal(
                FileFault.UnclearDate,
                fields.FindIndex(field => field.Is(Spelling.MaybeSwapped)),
                this
            )
        )
        {
            for (var row = 0; row < fields.Count; row++)
            {
                fields[row] = Swapped(fields[row]);
            }
        }
    }

    private static Field Swapped(Field date) =>
        date.Is(Spelling.MaybeSwapped)
            ? date with
            {
                Value = (new DateTime(date.Time.Year, date.Time.Day, date.Time.Month) + date.Time.TimeOfDay).Ticks,
                Second = 0,
                Spelling = date.Spelling & ~Spelling.MaybeSwapped,
            }
            : date;

    // In "Haus Max - AT001… - Verbrauch [kWh]" the customer chose the first words, so they mean nothing.
    [GeneratedRegex(@"^.+ - (?=at[0-9x]{6}.* - \p{L})")]
    private static partial Regex OwnersName();
}
