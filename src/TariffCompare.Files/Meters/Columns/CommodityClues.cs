using TariffCompare.Files.Words;

namespace TariffCompare.Files.Meters.Columns;

internal static class CommodityClues
{
    /// <summary>Null if the file shows neither gas nor electricity, or both.</summary>
    public static Commodity? In(Selection selection, MeterReading reading)
    {
        // Only electricity is metered that finely, and only gas by volume.
        if (reading.Unit == EnergyUnit.CubicMetres)
        {
            return Commodity.Gas;
        }

        if (reading.Minutes <= 15)
        {
            return Commodity.Electricity;
        }

        var best = selection.Best;
        var titles = best.Table.Notes.Where(note => !Vocabulary.CustomerLine.IsIn(note));
        return NamedIn(best.Meaning.Words) ?? NamedIn(string.Join('\n', titles)) ?? ByNeighbours(selection);
    }

    private static Commodity? NamedIn(string words) =>
        Only(
            isGas: Vocabulary.Gas.IsIn(words),
            isElectricity: Vocabulary.Electricity.IsIn(words) || Vocabulary.InwardCode.IsIn(words)
        );

    private static Commodity? ByNeighbours(Selection selection)
    {
        var meanings = selection.All.Select(channel => channel.Meaning).Where(meaning => meaning.IsEnergy).ToList();
        var hasSolarOrCommunity = meanings.Exists(meaning => meaning.IsOutward || meaning.Portion >= Portion.Residual);
        return Only(isGas: meanings.Exists(meaning => meaning.IsVolume), isElectricity: hasSolarOrCommunity);
    }

    private static Commodity? Only(bool isGas, bool isElectricity) =>
        (isGas, isElectricity) switch
        {
            (true, false) => Commodity.Gas,
            (false, true) => Commodity.Electricity,
            _ => null,
        };
}
