using NodaTime.Text;

namespace TariffCompare.Engine.Tests;

/// <summary>The frozen figures, and short ways to build a request on them.</summary>
internal static class Given
{
    public const string Avia = "avia-erdgas-floater";
    public const string Classic = "avia-classic-strom-floater";
    public const string Naturstrom = "avia-naturstrom-floater";
    public const string Linz = "linz-erdgas-float";
    public const string Goldgas = "goldgas-der-rabattierte";
    public const string Graz = "graz-flex-cap";

    public static ReferenceData Frozen { get; } = FrozenFigures.Sheets.Data;

    public static ReferenceData WholeMarket => FrozenFigures.Market.Data;

    public static LocalDate Day(string iso) => LocalDatePattern.Iso.Parse(iso).Value;

    public static YearMonth Month(string iso) => YearMonthPattern.Iso.Parse(iso).Value;

    public static IndexValue Value(IndexSeries series, string month, decimal value, Basis basis = Basis.Published) =>
        new(series, Month(month), value, basis, "test");

    public static ComparisonRequest Gas(string start, decimal annualKwh = 15_000) =>
        new()
        {
            Commodity = Commodity.Gas,
            Postcode = "4020",
            AnnualKwh = annualKwh,
            Start = Day(start),
        };

    public static ComparisonRequest Electricity(string start, decimal annualKwh = 3_500) =>
        Gas(start, annualKwh) with
        {
            Commodity = Commodity.Electricity,
        };

    public static Comparison Compare(this ComparisonRequest request, ReferenceData? data = null) =>
        Comparison.Of(request, data ?? Frozen);

    public static Offer OfferOf(this ComparisonRequest request, string tariff, ReferenceData? data = null) =>
        request.DetailOf(tariff, data).Offer;

    public static OfferDetail DetailOf(this ComparisonRequest request, string tariff, ReferenceData? data = null) =>
        OfferDetail.Of(request, tariff, data ?? Frozen)
        ?? throw new InvalidOperationException($"{tariff} was left out.");

    public static IReadOnlyList<Obstacle> ObstaclesOf(
        this ComparisonRequest request,
        string tariff,
        ReferenceData? data = null
    ) => request.Compare(data).Excluded.SingleOrDefault(exclusion => exclusion.Tariff.Id == tariff)?.Obstacles ?? [];

    public static ReferenceData FrozenWith(string tariff, Func<Tariff, Tariff> change) =>
        Frozen with
        {
            Tariffs = [.. Frozen.Tariffs.Select(each => each.Id == tariff ? change(each) : each)],
        };
}
