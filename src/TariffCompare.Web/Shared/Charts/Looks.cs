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
    public static int Of(Tariff tariff, ReferenceData data) =>
        tariff.Id == Tariff.OwnContractId
            ? Neutral
            : data.Tariffs.Where(other => other.Commodity == tariff.Commodity)
                .TakeWhile(other => other.Id != tariff.Id)
                .Count() % Neutral;

    /// <summary>An SVG path around the origin.</summary>
    public static string ShapeOf(int look) => Shapes[look];
}
