using TariffCompare.Files.Catalogue;

namespace TariffCompare.Tests;

/// <summary>Made-up offers of a market list.</summary>
internal static class Listed
{
    public static readonly LocalDate Seen = new(2026, 11, 20);

    /// <summary>Gas at 10 ct/kWh and 60 EUR a year, guaranteed for a year.</summary>
    public static ListRow Row(string id = "offer") =>
        new()
        {
            Id = id,
            Commodity = Commodity.Gas,
            Supplier = "Testgas",
            Product = id,
            Kind = Engine.Tariffs.OfferKind.Fixed,
            WorkPrice = 10,
            BaseFee = 60,
            GuaranteeMonths = 12,
            SeenOn = Seen,
        };

    public static Engine.Comparing.ReferenceData Only(params IEnumerable<ListRow> rows) =>
        FrozenFigures.Market.Data with
        {
            Tariffs = [.. rows.Select(ListedTariffs.New)],
        };
}
