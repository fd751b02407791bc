using System.ComponentModel;
using TariffCompare.Files;

namespace TariffCompare.Web.Api;

internal sealed record OutlookAnswer(
    [property: Description("The number of market paths on which every offer was billed")] int Paths,
    [property: Description("If false, the only path is the comparison's own, and `warnings` says why")] bool HasRange,
    IReadOnlyList<RangeAnswer> Offers,
    IReadOnlyList<ExclusionAnswer> Excluded,
    IReadOnlyList<string> Warnings
)
{
    public static OutlookAnswer Of(Comparison comparison, LocalDate today)
    {
        var outlook = Outlook.Of(comparison);
        return new OutlookAnswer(
            outlook.Paths,
            outlook.HasRange,
            [.. comparison.AskedOffers.Select(offer => RangeAnswer.Of(outlook.Find(offer.Tariff.Id)!))],
            [.. comparison.Excluded.Select(ExclusionAnswer.Of)],
            [.. outlook.Caveats.Select(caveat => T($"Outlook.Caveat.{caveat}")), .. ApiWarnings.Of(comparison, today)]
        );
    }
}

internal sealed record RangeAnswer(
    string Tariff,
    [property: Description("Whether the tariff is known to be on offer at the start")] bool Confirmed,
    [property: Description("The 10th percentile of totalGross")] decimal Low,
    decimal Median,
    [property: Description("The 90th percentile of totalGross")] decimal High,
    [property: Description("The share of paths, from 0 to 1, on which the offer ranks first")] decimal ChanceCheapest,
    [property: Description("`current`, `last-seen` or `own`")] string Standing
)
{
    public static RangeAnswer Of(OfferOutlook outlook) =>
        new(
            outlook.Offer.Tariff.Id,
            outlook.Offer.Confirmed,
            outlook.TotalGross.Low,
            outlook.TotalGross.Median,
            outlook.TotalGross.High,
            Rounding.ToPlaces(outlook.ChanceCheapest, 8),
            Keywords.Of(outlook.Offer.Standing)
        );
}
