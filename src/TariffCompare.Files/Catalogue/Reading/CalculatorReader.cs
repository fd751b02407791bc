using System.Text.Json;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Catalogue.Reading;

/// <summary>What E-Control's calculator was asked, and when. Its answer does not repeat that.</summary>
internal sealed record CalculatorQuestion(Commodity Commodity, string NetworkArea, decimal AnnualKwh, LocalDate SeenOn);

/// <summary>Reads a saved answer of E-Control's Tarifkalkulator, whose amounts are cents a year.</summary>
internal static class CalculatorReader
{
    public const string Source = "tarifkalkulator";

    private const string Costs = "calculatedProductEnergyCosts";

    public static bool Knows(JsonElement offer) => offer.Member(Costs) is not null;

    public static MarketList Read(List<JsonElement> offers, CalculatorQuestion asked, Suppliers suppliers)
    {
        var sightings = offers.Select((offer, i) => Sighting.OfKnownValues(i + 1, RowOf(offer, asked, suppliers)));
        return new MarketList(ListShape.EControl, [.. sightings]);
    }

    private static ListRow RowOf(JsonElement offer, CalculatorQuestion asked, Suppliers suppliers)
    {
        var costs = offer.Member(Costs);
        var terms = offer.Member("contractTermInfo");
        var kind = KindOf(terms?.Text("priceGuaranteeType"));
        var brand = offer.Text("brandName") ?? offer.Text("supplierName");
        var perKwh = Rounded(costs?.Positive("energyRateTotal") / asked.AnnualKwh);
        var isSpot = kind == OfferKind.HourlySpot;
        return new ListRow
        {
            Commodity = asked.Commodity,
            Supplier = suppliers.BrandOf(brand ?? "") ?? brand,
            Product = offer.Text("productName"),
            Kind = kind,
            WorkPrice = isSpot ? null : perKwh,

            // A spot offer's total lacks the exchange price, so what is left is its markup.
            Markup = isSpot ? perKwh : null,
            BaseFee = Rounded(costs?.Number("baseRate") / 100),
            GuaranteeMonths = kind == OfferKind.Fixed ? terms?.Months("priceGuaranteeMonths") : null,
            Areas = asked.NetworkArea,
            Url = offer.Member("changeLink")?.Text("link", ListCells.LongestText),
            SeenOn = asked.SeenOn,
            Source = Source,
            Note = NoteOn(costs?.Number("discountNetSum"), asked),
        };
    }

    private static OfferKind? KindOf(string? guaranteeType) =>
        guaranteeType switch
        {
            "GUARANTEE" => OfferKind.Fixed,
            "NO_GUARANTEE" => OfferKind.Variable,
            "ADJUSTING" => OfferKind.MonthlyIndex,
            "DYNAMIC" => OfferKind.HourlySpot,
            _ => null,
        };

    // A discount seen at one consumption has no known form, so it cannot be priced for another.
    private static string? NoteOn(decimal? discountCents, CalculatorQuestion asked)
    {
        if (discountCents is not { } cents || cents == 0)
        {
            return null;
        }

        var euros = ListCells.TextOf(Rounding.ToCent(Math.Abs(cents) / 100));
        return $"discount of {euros} EUR net at {ListCells.TextOf(asked.AnnualKwh)} kWh, not priced";
    }

    private static decimal? Rounded(decimal? value) =>
        value is { } exact ? ListCells.WithoutTrailingZeros(Rounding.ToPrice(exact)) : null;
}
