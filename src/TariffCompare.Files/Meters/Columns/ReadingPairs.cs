using TariffCompare.Files.Series;
using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Columns;

/// <summary>Joins a column of opening readings and one of closing readings into one series.</summary>
internal static class ReadingPairs
{
    public static List<Channel> Joined(List<Channel> channels)
    {
        List<Channel> joined = [];
        foreach (var channel in channels)
        {
            if (joined is [.., var left] && (Pair(left, channel) ?? Pair(channel, left)) is { } pair)
            {
                joined[^1] = pair;
            }
            else
            {
                joined.Add(channel);
            }
        }

        return joined;
    }

    private static Channel? Pair(Channel opening, Channel closing)
    {
        var areNeighbours = opening.Rows == closing.Rows && opening.Opening is null && closing.Opening is null;
        if (!areNeighbours || !opening.Meaning.IsEnergy || !closing.Meaning.IsEnergy)
        {
            return null;
        }

        var areHeadedSo =
            opening.Meaning is { Measure: Measure.Reading }
            && closing.Meaning is { Measure: Measure.Reading }
            && opening.Meaning.Says(Vocabulary.Opening)
            && closing.Meaning.Says(Vocabulary.Closing);
        if (!areHeadedSo && !AreChained(opening.Values, closing.Values, closing.Rows))
        {
            return null;
        }

        var meaning = closing.Meaning with
        {
            Measure = Measure.ReadingPair,
            Unit = closing.Meaning.Unit ?? opening.Meaning.Unit,
        };
        return closing with { Name = $"{opening.Name} – {closing.Name}", Meaning = meaning, Opening = opening.Values };
    }

    /// <summary>Whether each row opens where its neighbour closed, and none closes lower than it opened.</summary>
    private static bool AreChained(Column opening, Column closing, List<int> rows)
    {
        var known = rows.Where(row => opening[row].Kind == FieldKind.Number && closing[row].Kind == FieldKind.Number);
        var neighbours = known.Zip(known.Skip(1));
        var isChained =
            neighbours.All(pair => closing[pair.First].Number == opening[pair.Second].Number)
            || neighbours.All(pair => opening[pair.First].Number == closing[pair.Second].Number);
        return isChained
            && neighbours.Any()
            && known.All(row => closing[row].Number >= opening[row].Number)
            && known.Count(row => closing[row].Number > opening[row].Number) > 1;
    }
}
