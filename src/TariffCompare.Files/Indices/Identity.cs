using TariffCompare.Engine.Market;
using TariffCompare.Files.Series;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Indices;

/// <summary>Holds what a file says of its values against the series that they are to become.</summary>
internal sealed class Identity(IndexSeries series)
{
    private readonly IReadOnlyList<Trait> traits = Traits.Of(series);

    /// <summary>In how many ways the text names the series.</summary>
    public int MatchesIn(string folded) => traits.Count(trait => trait.In(folded) == Likeness.Own);

    /// <summary>Whether a heading or a cell names another series, and not this one beside it.</summary>
    public bool IsOther(string folded) => traits.Any(trait => trait.In(folded) == Likeness.Other);

    /// <summary>The file's words that make the column another series; null if there are none.</summary>
    public string? Objection(DatedTable table, Column values)
    {
        if (IndexSeries.Find(values.Meaning) is { } named)
        {
            return named == series ? null : values.Heading;
        }

        // ENTSO-E names the area over a column that stays empty.
        var emptyKeys = table.ColumnsOf(FieldKind.Empty).Where(column => column.Says(Vocabulary.BiddingZone));
        string[] headings = [values.Heading, .. emptyKeys.Select(column => column.Heading)];
        string[] keys = [.. KeyColumns.In(table).SelectMany(column => column.Texts)];
        string[] titles = [table.Sheet ?? "", .. table.Titles];
        return traits
            .Select(trait => Objection(trait, headings, keys, titles))
            .FirstOrDefault(words => words is not null);
    }

    // The words that stand nearest to the values decide.
    private static string? Objection(Trait trait, string[] headings, string[] keys, string[] titles)
    {
        string[][] nearestFirst = trait.IsOnlyForHeadings ? [headings, keys] : [headings, keys, titles];
        foreach (var texts in nearestFirst)
        {
            if (texts.Any(text => trait.In(Folded.Of(text)) == Likeness.Own))
            {
                return null;
            }

            if (texts.FirstOrDefault(text => trait.In(Folded.Of(text)) == Likeness.Other) is { } other)
            {
                return other;
            }
        }

        return null;
    }
}
