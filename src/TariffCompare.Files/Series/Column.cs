using System.Text.RegularExpressions;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Series;

/// <summary>One column of a <see cref="DatedTable"/>.</summary>
internal sealed partial class Column(int position)
{
    // Statuses and meters are few. A column with more different texts holds remarks, which would only fill the memory.
    private const int MostTexts = 2_000;
    private const string FurtherText = "…";
    private const int LongestHeading = 400;

    private readonly List<Field> fields = [];
    private readonly List<string> texts = [""];
    private readonly Dictionary<string, ushort> textIds = [];
    private readonly int[] counts = new int[(int)FieldKind.Date + 1];
    private Spelling certain;

    public int Position => position;

    /// <summary>As the file has it; empty if there is none.</summary>
    public string Heading { get; private set; } = "";

    /// <summary>The heading in the form that the <see cref="Vocabulary"/> is matched against.</summary>
    public string Meaning { get; private set; } = "";

    /// <summary>What a spreadsheet calls the column.</summary>
    public string Letter =>
        position < 26 ? LetterOf(position) : LetterOf((position / 26) - 1) + LetterOf(position % 26);

    public string Name => Heading.Length > 0 ? Heading : Letter;

    /// <summary>Each different text in the column, and each unit written after its numbers.</summary>
    public IEnumerable<string> Texts => texts.Skip(1);

    /// <summary>
    /// A few unreadable cells do not turn numbers into text, so that they are named and not overlooked.
    /// </summary>
    public FieldKind Kind
    {
        get
        {
            var most = new[] { FieldKind.Date, FieldKind.Number, FieldKind.Clock }.MaxBy(CountOf);
            if (CountOf(most) > 0 && CountOf(most) * 4 >= CountOf(FieldKind.Text))
            {
                return most;
            }

            return CountOf(FieldKind.Text) > 0 ? FieldKind.Text : FieldKind.Empty;
        }
    }

    public IReadOnlyList<Field> Fields => fields;

    public Field this[int row] => row < fields.Count ? fields[row] : default;

    public int CountOf(FieldKind kind) => counts[(int)kind];

    public bool Says(Term term) => term.IsIn(Meaning);

    /// <summary>Whether some cell leaves no doubt that the column is spelt this way.</summary>
    public bool Shows(Spelling spelling) => (certain & spelling) != 0;

    /// <summary>
    /// Whether a number such as <c>1.234</c> stands among numbers that all have the other decimal mark.
    /// </summary>
    public bool IsAgainstMark(Field number) =>
        number.Is(Spelling.MaybeGrouped) && Shows(Spelling.AnyMark) && !Shows(number.Spelling & Spelling.AnyMark);

    public string TextAt(int row) =>
        this[row].Kind is FieldKind.Text or FieldKind.Empty ? UnitAt(row) : this[row].ToString();

    /// <summary>What is written after a number; empty if nothing is.</summary>
    public string UnitAt(int row) => texts[this[row].TextId];

    public void SetHeading(string heading)
    {
        Heading = heading[..Math.Min(heading.Length, LongestHeading)];
        Meaning = OwnersName().Replace(Folded.Of(Heading), "");
    }

    /// <returns>Whether the column had to keep a new text.</returns>
    public bool Add(int row, Field field, string? text)
    {
        while (fields.Count < row)
        {
            fields.Add(default);
        }

        var textsBefore = texts.Count;
        fields.Add(field with { TextId = text is null ? default : IdOf(text) });
        counts[(int)field.Kind]++;
        certain |= field.Is(Spelling.MaybeGrouped) ? Spelling.None : field.Spelling;
        return texts.Count > textsBefore;
    }

    public void Copy(int row, Column source, int sourceRow) =>
        Add(row, source[sourceRow], source[sourceRow].TextId > 0 ? source.UnitAt(sourceRow) : null);

    /// <summary>A list that has doubled its way up may be half empty.</summary>
    public void Trim() => fields.TrimExcess();

    public void ChangeAll(Func<Field, Field> change)
    {
        for (var row = 0; row < fields.Count; row++)
        {
            fields[row] = change(fields[row]);
        }
    }

    private static string LetterOf(int place) => $"{(char)('A' + place)}";

    private ushort IdOf(string text)
    {
        var kept = texts.Count < MostTexts || textIds.ContainsKey(text) ? text : FurtherText;
        if (textIds.TryAdd(kept, (ushort)texts.Count))
        {
            texts.Add(kept);
        }

        return textIds[kept];
    }

    // In "Haus Max - AT001… - Verbrauch [kWh]" the customer chose the first words, so they mean nothing.
    [GeneratedRegex(@"^.+ - (?=at[0-9x]{6}.* - \p{L})")]
    private static partial Regex OwnersName();
}
