using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Exploring;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Catalogue.Importing;

/// <summary>Holds an offer's prices against the current offers of its commodity.</summary>
internal sealed class PriceDoubts(Commodity commodity, LocalDate start, ReferenceData data)
{
    // Yearly base fees run from 20 to about 130 EUR, so monthly ones stay below 12.
    private const decimal LeastYearlyFee = 12;
    private const decimal MostYearlyFee = 400;

    private readonly TypicalHome home = new(commodity, start, data);

    /// <param name="before">The offer as stored; null if it is new. What it already had is not doubted again.</param>
    public IEnumerable<Wait> About(Tariff offer, ListRow? before)
    {
        var row = ListedTariffs.RowOf(offer);
        var cost = home.CostOf(offer);
        var isNewPrice =
            before is null
            || row.WorkPrice != before.WorkPrice
            || row.Markup != before.Markup
            || row.Factor != before.Factor;
        Wait?[] doubts =
        [
            isNewPrice ? AboutMarkup(row) ?? AboutWorkPrice(row, cost) : null,
            row.BaseFee != before?.BaseFee ? AboutBaseFee(row) : null,
            before is null || ListColumns.Bonuses.Any(column => column.Differs(row, before)) ? AboutBonus(cost) : null,
        ];
        return doubts.OfType<Wait>();
    }

    /// <summary>Whether the offer would undercut all current ones, its own stored version among them.</summary>
    public bool WouldBecomeCheapest(Tariff offer)
    {
        if (!data.Catalogue.IsCurrent(offer, start) || home.CostOf(offer) is not { } cost)
        {
            return false;
        }

        return home.Current is [var cheapest, ..] && cost.EnergyNet < cheapest.EnergyNet;
    }

    private static Wait? AboutBaseFee(ListRow row) =>
        row.BaseFee switch
        {
            > 0 and < LeastYearlyFee => new Wait(WaitReason.FeeIsMonthly, ListColumns.BaseFee.TextIn(row)),
            > MostYearlyFee => new Wait(WaitReason.FeeTooHigh, ListColumns.BaseFee.TextIn(row)),
            _ => null,
        };

    // The largest bonuses seen took two thirds off.
    private Wait? AboutBonus(TypicalCost? cost)
    {
        var leavesTooLittle = cost?.EnergyNet < cost?.WorkPrice * home.AnnualKwh * Euro.PerCent / 4;
        return leavesTooLittle ? new Wait(WaitReason.BonusTooHigh) : null;
    }

    private Wait? AboutMarkup(ListRow row)
    {
        var seenPriceBearsItOut = row.Markup < row.WorkPrice / 2;
        var isAsHighAsAPrice = row.Markup >= MedianOf(OfferKind.Fixed) / 2;
        return isAsHighAsAPrice && !seenPriceBearsItOut
            ? new Wait(WaitReason.MarkupIsAPrice, ListColumns.Markup.TextIn(row))
            : null;
    }

    private Wait? AboutWorkPrice(ListRow row, TypicalCost? cost)
    {
        if (cost is null || MedianOf(row.Kind!.Value) is not { } median)
        {
            return null;
        }

        var usual = ListCells.TextOf(Rounding.ToCent(median));
        if (cost.WorkPrice < median / 2)
        {
            return new Wait(WaitReason.PriceTooLow, usual);
        }

        return cost.WorkPrice > median * 3 ? new Wait(WaitReason.PriceTooHigh, usual) : null;
    }

    /// <summary>Of all current offers, if none is of that kind; null if none is current.</summary>
    private decimal? MedianOf(OfferKind kind)
    {
        var ofKind = home.Current.Where(cost => cost.Tariff.SheetFor(start).Kind == kind).ToList();
        var peers = ofKind.Count > 0 ? ofKind : home.Current;
        return peers.Count > 0 ? Statistics.Median(peers.Select(cost => cost.WorkPrice)) : null;
    }
}
