using TariffCompare.Files.Series;
using TariffCompare.Files.Tables;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Indices;

internal enum Finality : byte
{
    Final,
    Provisional,
    Forecast,
}

/// <summary>How final each row's value is, by its marks, its heading and the words beside it.</summary>
internal sealed class Finalities
{
    private readonly DatedTable table;
    private readonly Column values;
    private readonly Column? bases;
    private readonly List<Column> remarks;
    private readonly Dictionary<string, Finality> byText = [];

    public Finalities(DatedTable table, Column values)
    {
        this.table = table;
        this.values = values;
        bases = table.Columns.FirstOrDefault(column =>
            column.Says(Vocabulary.BasisHeading) && column.Kind != FieldKind.Number
        );
        remarks = table.ColumnsOf(FieldKind.Text);
    }

    public Finality At(int row, Field stamp)
    {
        var isMarked = stamp.Is(Spelling.Provisional) || values[row].Is(Spelling.Provisional);
        var marked = isMarked ? Finality.Provisional : Finality.Final;
        if (bases is not null)
        {
            return Max(marked, BasisAt(bases, row));
        }

        var said = Max(marked, Of(values.Heading));
        return remarks.Aggregate(said, (least, column) => Max(least, RemarkAt(column, row)));
    }

    private static Finality Max(Finality one, Finality other) => one > other ? one : other;

    // Our own column, in which a word that is not known is a mistake.
    private Finality BasisAt(Column column, int row)
    {
        var text = column.TextAt(row);
        if (text.Length == 0 || Vocabulary.Published.IsIn(Folded.Of(text)))
        {
            return Finality.Final;
        }

        return Of(text) == Finality.Provisional
            ? Finality.Provisional
            : throw table.Refusal(FileFault.UnknownBasis, row, column);
    }

    // A tick stands for its heading, as "x" under "vorläufig".
    private Finality RemarkAt(Column column, int row)
    {
        var text = column.TextAt(row);
        var isTick = text.Length is > 0 and <= 4 && Vocabulary.Yes.IsIn(Folded.Of(text));
        return Of(isTick ? column.Heading : text);
    }

    private Finality Of(string text)
    {
        if (!byText.TryGetValue(text, out var finality))
        {
            finality = byText[text] = Read(Folded.Of(text));
        }

        return finality;
    }

    private static Finality Read(string folded)
    {
        if (Vocabulary.Forecast.IsIn(folded))
        {
            return Finality.Forecast;
        }

        return Vocabulary.Provisional.IsIn(folded) || folded is "*" or "p" or "(p)"
            ? Finality.Provisional
            : Finality.Final;
    }
}
