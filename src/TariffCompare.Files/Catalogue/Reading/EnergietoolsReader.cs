using System.Text.Json;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Files.Typing;

namespace TariffCompare.Files.Catalogue.Reading;

/// <summary>
/// Reads energietools' <c>catalog.json</c>: electricity only, without areas, and 0 where it does not know.
/// </summary>
internal static class EnergietoolsReader
{
    public const string Source = "energietools";

    // A smaller "one-off" bonus is a monthly discount in the wrong field.
    private const decimal LeastBonusEuros = 5;

    public static bool Knows(JsonElement offer) => offer.Member("tarif_name") is not null;

    public static MarketList Read(List<JsonElement> offers, Suppliers suppliers)
    {
        var sightings = offers.Select((offer, i) => Sighting.OfKnownValues(i + 1, RowOf(offer, suppliers)));
        return new MarketList(ListShape.Energietools, [.. sightings]);
    }

    private static ListRow RowOf(JsonElement offer, Suppliers suppliers)
    {
        var row = new ListRow
        {
            Commodity = Commodity.Electricity,
            Supplier = SupplierOf(offer, suppliers),
            Product = offer.Text("tarif_name"),
            BaseFee = Rounded(offer.Positive("grundgebuehr_eur_monat") * 12),
            BonusEuros = BonusOf(offer),
            IsGreen = offer.Member("ist_oekostrom")?.ValueKind == JsonValueKind.True ? true : null,
            Url = offer.Text("wechsel_link", ListCells.LongestText),
            SeenOn = TypedDate.ReadDay(offer.Text("zuletzt_bestaetigt", longest: 10) ?? ""),
            Source = Source,

            // Kept and not priced. The ct/kWh beside it may be a price cap, an online bonus or a rebate about to end.
            Note = offer.Text("neukundenrabatt_name", ListCells.LongestText),
        };
        return WithPrice(row, offer);
    }

    // The key names the brand, and one company may have several.
    private static string? SupplierOf(JsonElement offer, Suppliers suppliers)
    {
        var company = offer.Text("lieferant");
        var brand = suppliers.BrandOf(offer.Text("key") ?? "") ?? suppliers.BrandOf(company ?? "");
        return brand ?? company;
    }

    private static ListRow WithPrice(ListRow row, JsonElement offer)
    {
        var workPrice = offer.Positive("energiepreis_ct_kwh");
        var markup = offer.Positive("spot_aufschlag_ct");
        var guarantee = offer.Months("preisgarantie_monate");
        var followsEpex = offer.Text("spot_index") is null or "EPEX AT";
        return offer.Text("tariftyp")?.ToLowerInvariant() switch
        {
            "fixpreis" => row with
            {
                Kind = guarantee is null ? OfferKind.Variable : OfferKind.Fixed,
                WorkPrice = workPrice,
                GuaranteeMonths = guarantee,
            },
            "stundenfloater" => row with { Kind = OfferKind.HourlySpot, Markup = markup },

            // The markup names no lag, so its formula is implied at best.
            "monatsfloater" when workPrice is null && markup is not null && followsEpex => row with
            {
                Kind = OfferKind.MonthlyIndex,
                Series = IndexSeries.EpexAtBase,
                Markup = markup,
                Formula = FormulaSource.Implied,
            },
            "monatsfloater" => row with { Kind = OfferKind.MonthlyIndex, WorkPrice = workPrice },
            _ => row,
        };
    }

    private static decimal? BonusOf(JsonElement offer) =>
        offer.Number("neukundenrabatt_eur") is >= LeastBonusEuros and var gross ? Rounded(Vat.Remove(gross)) : null;

    private static decimal? Rounded(decimal? euros) =>
        euros is { } exact ? ListCells.WithoutTrailingZeros(Rounding.ToCent(exact)) : null;
}
