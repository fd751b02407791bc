using System.ComponentModel;
using NodaTime.Text;
using TariffCompare.Files;

namespace TariffCompare.Web.Api;

internal sealed record ComparisonAnswer(
    IReadOnlyList<OfferAnswer> Offers,
    IReadOnlyList<ExclusionAnswer> Excluded,
    string NetworkArea,
    [property: Description("What is uncertain about all offers alike")] IReadOnlyList<string> Warnings,
    AdviceAnswer Advice
)
{
    public static ComparisonAnswer Of(Comparison comparison, LocalDate today) =>
        new(
            [.. comparison.AskedOffers.Select(OfferAnswer.Of)],
            [.. comparison.Excluded.Select(ExclusionAnswer.Of)],
            comparison.NetworkArea,
            [.. ApiWarnings.Of(comparison, today)],
            AdviceAnswer.Of(comparison.Advice)
        );
}

internal sealed record OfferAnswer(
    string Tariff,
    string Supplier,
    string Name,
    [property: Description("`current`, `last-seen` or `own`")] string Standing,
    [property: Description("Whether the tariff is known to be on offer at the start")] bool Confirmed,
    Basis Basis,
    [property: Description("Work cost and base fee, after discounts")] decimal EnergyNet,
    decimal NetworkNet,
    decimal LeviesNet,
    decimal Vat,
    decimal TotalGross,
    [property: Description("No part of the bill; offers rank by totalGross less this")] decimal PerksGross,
    [property: Description("Whether a price cap applies whose value is unknown, so that the real price may be lower")]
        bool CapUnknown,
    IReadOnlyList<MonthAnswer> Months,
    string? BonusPackage = null,
    [property: Description("The last day on which the tariff was known to be on offer")] string? ConfirmedOn = null,
    [property: Description("Why a listed offer's prices are an estimate at best")] string? EstimatedBecause = null,
    [property: Description("True for a spot tariff, which needs a smart meter that reports quarter hours")]
        bool? NeedsQuarterHourMetering = null
)
{
    public static OfferAnswer Of(Offer offer) =>
        new(
            offer.Tariff.Id,
            offer.Tariff.Supplier.Name,
            offer.Tariff.Name,
            Keywords.Of(offer.Standing),
            offer.Confirmed,
            offer.Basis,
            offer.Amounts.EnergyNet,
            offer.Amounts.NetworkNet,
            offer.Amounts.LeviesNet,
            offer.Amounts.Vat,
            offer.Amounts.TotalGross,
            offer.PerksGross,
            offer.CapUnknown,
            [
                .. offer.Months.Select(month => new MonthAnswer(
                    YearMonthPattern.Iso.Format(month.Month),
                    Rounding.ToPlaces(month.Kwh, 3),
                    month.WorkPrice,
                    month.Basis
                )),
            ],
            offer.BonusPackage?.Id,
            offer.IsOwnContract ? null : LocalDatePattern.Iso.Format(offer.Tariff.ConfirmedOn),
            offer.Doubt is { } doubt ? Keywords.Of(doubt) : null,
            offer.Sheet.Kind == OfferKind.HourlySpot ? true : null
        );
}

internal readonly record struct MonthAnswer(
    string Month,
    decimal Kwh,
    [property: Description("Net and before discounts")] decimal WorkPriceCtPerKwh,
    Basis Basis
);

internal sealed record ExclusionAnswer(string Tariff, string Reason)
{
    public static ExclusionAnswer Of(Exclusion exclusion) => new(exclusion.Tariff.Id, Reasons.For(exclusion));
}
