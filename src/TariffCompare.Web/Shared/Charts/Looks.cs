namespace TariffCompare.Web.Shared.Charts;

/// <summary>A look is a colour with a shape of its own, so that nothing depends on colour alone.</summary>
internal static class Looks
{
    public const int Neutral = 7;

    private static readonly string[] Shapes =
    [
        "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
        "M-4-4h8v8h-8z",
        "M0-5.5 5.5 4.5h-11z",
        "M0-5.8 5.8 0 0 5.8-5.8 0z",
        "M0 5.5 5.5-4.5h-11z",
        "M-2-5h4v3h3v4h-3v3h-4v-3h-3v-4h3z",
        "M-4.5-5.5 5.5 0-4.5 5.5z",
        "M-6-2h12v4h-12z",
    ];

    /// <summary>The same in every chart, whichever tariffs a household can have.</summary>
    public static int Of(Tariff tariff, ReferenceData data)
    {
        if (tariff.Id == Tariff.OwnContractId)
        {
            return Neutral;
        }

        // The few sheets come first, so that no two of them share a look and no import changes one.
        var sheetsFirst = data.Catalogue.Of(tariff.Commodity).OrderBy(other => other.Listing is not null);
        return sheetsFirst.TakeWhile(other => other.Id != tariff.Id).Count() % Neutral;
    }

    /// <summary>An SVG path around the origin.</summary>
    public static string ShapeOf(int look) => Shapes[look];
}
