using System.Globalization;
using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Catalogue.Importing;

/// <summary>What makes a row impossible to save, whoever says yes.</summary>
internal static class RowFaults
{
    private static readonly (ListColumn Column, SheetLimit Limit)[] Limits =
    [
        (ListColumns.WorkPrice, SheetLimits.WorkPrice),
        (ListColumns.BaseFee, SheetLimits.Euros),
        (ListColumns.LagMonths, SheetLimits.LagMonths),
        (ListColumns.Factor, SheetLimits.Factor),
        (ListColumns.Markup, SheetLimits.Markup),
        (ListColumns.OnlineDiscount, SheetLimits.Euros),
        (ListColumns.BonusEuros, SheetLimits.Euros),
        (ListColumns.BonusPercent, SheetLimits.Percent),
        (ListColumns.BonusCtPerKwh, SheetLimits.BonusCtPerKwh),
        (ListColumns.FreeDays, SheetLimits.FreeDays),
        (ListColumns.GuaranteeMonths, SheetLimits.TermMonths),
        (ListColumns.TermMonths, SheetLimits.TermMonths),
        (ListColumns.MinKwh, SheetLimits.Kwh),
        (ListColumns.MaxKwh, SheetLimits.Kwh),
    ];

    public static Wait? Of(ListRow row, ReferenceData data)
    {
        if (ListedTariffs.MissingIn(row) is { } missing)
        {
            return new Wait(WaitReason.Incomplete, missing.Name);
        }

        if (ImpossibleIn(row) is { } impossible)
        {
            return new Wait(WaitReason.ValueImpossible, $"{impossible.Name}: {impossible.TextIn(row)}");
        }

        var areas = data.Charges.AreasOf(row.Commodity!.Value);
        if (row.AreaList()?.FirstOrDefault(area => !areas.Contains(area)) is { } area)
        {
            return new Wait(WaitReason.UnknownArea, area);
        }

        return row.Series is null || Fits(data.Market.FindSeries(row.Series.Id), row)
            ? null
            : new Wait(WaitReason.UnknownSeries, row.Series.Id);
    }

    private static bool Fits(IndexSeries? series, ListRow row)
    {
        if (series is null || series.Commodity != row.Commodity)
        {
            return false;
        }

        return row.Kind == OfferKind.HourlySpot ? SheetLimits.IsMarketPrice(series) : SheetLimits.CanBeFollowed(series);
    }

    private static ListColumn? ImpossibleIn(ListRow row)
    {
        foreach (var (column, limit) in Limits)
        {
            if (
                column.ValueIn(row) is { } value
                && !limit.Admits(Convert.ToDecimal(value, CultureInfo.InvariantCulture))
            )
            {
                return column;
            }
        }

        var percentOff = (row.BonusPercent ?? 0) + ((row.FreeDays ?? 0) * 100m / 365);
        (ListColumn Column, bool IsWrong)[] contradictions =
        [
            (ListColumns.BonusPercent, percentOff > 100),
            (ListColumns.OnlineDiscount, row.OnlineDiscount > row.BaseFee),
            (ListColumns.MaxKwh, row.MaxKwh < row.MinKwh),
            (ListColumns.SeenOn, row.SeenOn < RequestRules.Starts.Start),
        ];
        return Array.Find(contradictions, each => each.IsWrong).Column;
    }
}
