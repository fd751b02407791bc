using TariffCompare.Engine.Exploring;

namespace TariffCompare.Web.Admin.PriceCheck;

/// <summary>
/// The offers of one price check. It is stored with the first answer: the tenth confirmation moves the market date,
/// and a list drawn anew would then lack the offers that have just stopped being current.
/// </summary>
internal sealed record PriceCheckList(LocalDate DrawnOn, IReadOnlyList<string> TariffIds)
{
    public const string NoteName = "price-check";
    public const int CheapestPerCommodity = 15;

    private const int DaysKeptOpen = 14;

    /// <summary>
    /// For each commodity the seller's own tariffs, then the cheapest current ones for a typical home.
    /// </summary>
    public static PriceCheckList Draw(ReferenceData data, SellerOptions seller, LocalDate today)
    {
        var start = today.FirstOfNextMonth();
        List<Tariff> tariffs = [];
        foreach (var commodity in Enum.GetValues<Commodity>())
        {
            var own = data.Catalogue.Of(commodity).Where(tariff => seller.Sells(tariff) && !tariff.IsRetiredFor(start));
            var cheapest = new TypicalHome(commodity, start, data).Current.Take(CheapestPerCommodity);
            tariffs.AddRange(own.Union(cheapest.Select(cost => cost.Tariff)));
        }

        return new PriceCheckList(today, [.. tariffs.Select(tariff => tariff.Id)]);
    }

    /// <summary>Whether an admin who comes back goes on with this list.</summary>
    public bool StillHolds(ReferenceData data, LocalDate today)
    {
        var isRecent = today >= DrawnOn && today <= DrawnOn.PlusDays(DaysKeptOpen);
        var wasWorkedOnToday = TariffsIn(data)
            .Exists(tariff => tariff.ConfirmedOn == today || tariff.RetiredOn == today);
        return isRecent && (wasWorkedOnToday || OpenIn(data, today).Count > 0);
    }

    public List<Tariff> TariffsIn(ReferenceData data) => [.. TariffIds.Select(data.FindTariff).OfType<Tariff>()];

    public List<Tariff> OpenIn(ReferenceData data, LocalDate today) =>
        TariffsIn(data).FindAll(tariff => tariff.ConfirmedOn < DrawnOn && !tariff.IsRetiredFor(today));
}
