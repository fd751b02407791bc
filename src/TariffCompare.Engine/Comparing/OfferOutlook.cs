using TariffCompare.Engine.Billing;
using TariffCompare.Engine.Market;

namespace TariffCompare.Engine.Comparing;

/// <summary>What one offer may come to. The months are only worked out when they are read.</summary>
public sealed class OfferOutlook
{
    private readonly IReadOnlyList<MarketScenario> futures;

    internal OfferOutlook(
        Offer offer,
        IReadOnlyList<MarketScenario> futures,
        LikelyRange totalGross,
        decimal chanceCheapest
    )
    {
        Offer = offer;
        this.futures = futures;
        TotalGross = totalGross;
        ChanceCheapest = chanceCheapest;
    }

    public Offer Offer { get; }

    /// <summary>Euros for the whole period.</summary>
    public LikelyRange TotalGross { get; }

    /// <summary>The share of paths, from 0 to 1, on which the offer ranks first.</summary>
    public decimal ChanceCheapest { get; }

    /// <summary>The same among the current offers alone; null for an offer that is not current.</summary>
    internal decimal? ChanceAmongCurrent { get; init; }

    /// <summary>Net ct/kWh before discounts.</summary>
    public IReadOnlyList<MonthRange> WorkPrices =>
        field ??= ByMonth(bill => [.. bill.Prices.Months.Select(price => price.WorkPrice)], places: 4);

    /// <summary>
    /// Gross euros. The lows and highs of months come from different paths, so they do not add up to the total's.
    /// </summary>
    public IReadOnlyList<MonthRange> MonthlyCosts => field ??= ByMonth(bill => bill.ExactGrossByMonth(), places: 2);

    private MonthRange[] ByMonth(Func<Bill, decimal[]> figures, int places)
    {
        var byPath = futures.Select(future => figures(Offer.BillIn(future))).ToArray();
        return
        [
            .. Offer.Months.Select(
                (month, i) =>
                    new MonthRange(month.Month, LikelyRange.Of(byPath.Select(path => path[i]), places), month.Basis)
            ),
        ];
    }
}
