using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using static TariffCompare.Store.Database.RefusedException;

namespace TariffCompare.Store.Figures;

/// <summary>What the rows of one charge share. They follow each other in time.</summary>
internal readonly record struct ChargeTimelineKey(
    ChargeKind Kind,
    Commodity Commodity,
    string Name,
    string? Area,
    PostcodeSpan? Postcodes
);

/// <summary>What must hold between figures, whichever page, command or undo changed them.</summary>
internal static class FigureRules
{
    public static ChargeTimelineKey Timeline(this Charge charge) =>
        new(charge.Kind, charge.Commodity, charge.Name, charge.Area, charge.Postcodes);

    public static bool HasZonesInOrder(this Charge row)
    {
        var startsAtZero = row.Zones is [{ AboveKwh: 0 }, ..];
        var fitsUnit = row.Zones.Count == 1 || row.Unit == ChargeUnit.CtPerKwh;
        var ascends = Neighbours(row.Zones).All(pair => pair.First.AboveKwh < pair.Second.AboveKwh);
        return startsAtZero && fitsUnit && ascends;
    }

    /// <exception cref="RefusedException">A changed figure breaks a rule.</exception>
    public static void Require(IEnumerable<ChangeItem> changed, FigureSet after, ShippedFigures shipped)
    {
        foreach (var item in changed)
        {
            if (item.Kind == FigureKind.Charge.Name)
            {
                RequireCharge(item, after, shipped);
            }
            else if (item.Kind == FigureKind.Tariff.Name)
            {
                RequireTariff(item, after);
            }
            else if (item.Kind == FigureKind.PublishedPrice.Name)
            {
                RequirePublishedPrice(item, after);
            }
            else if (item.Kind == FigureKind.IndexValue.Name && item.NewJson is not null)
            {
                Unless(Knows(after, FigureJson.Read<IndexValue>(item.NewJson).Series), Refusal.UnknownSeries);
            }
            else if (item.Kind == FigureKind.Series.Name)
            {
                RequireSeries(item, after);
            }
        }
    }

    private static void RequireTariff(ChangeItem item, FigureSet after)
    {
        if (item.NewJson is null)
        {
            // Left behind, they would set the prices of the next tariff of that name.
            Unless(after.PublishedPrices.All(price => price.TariffId != item.Key), Refusal.HasPublishedPrices);
            return;
        }

        var sheets = after.Tariffs.First(tariff => tariff.Id == item.Key).Sheets;
        Unless(sheets.SelectMany(SeriesOf).All(series => Knows(after, series)), Refusal.UnknownSeries);
        Unless(Neighbours(sheets).All(pair => pair.First.ValidFrom < pair.Second.ValidFrom), Refusal.OverlappingDates);
        foreach (var sheet in sheets)
        {
            RequireSheet(sheet);
        }

        // Only new and changed sheets, so that a tariff stored under other limits can still be confirmed or retired.
        var storedSheets = item.OldJson is null ? [] : FigureJson.Read<Tariff>(item.OldJson).Sheets;
        var changedSheets = sheets.ExceptBy(storedSheets.Select(FigureJson.Write), FigureJson.Write);
        Unless(changedSheets.All(SheetLimits.Admit), Refusal.OutsideSheetLimits);
    }

    private static void RequireSeries(ChangeItem item, FigureSet after)
    {
        var wanted = after.AddedSeries.FirstOrDefault(series => series.Id == item.Key);
        if (wanted is not null)
        {
            Unless(IndexSeries.Find(wanted.Id) is null, Refusal.SeriesIsBuiltIn);
            Unless(wanted.Lead.IsLead, Refusal.UnknownSeries);
        }

        // Its values and formulas would be left without a series, or silently mean another unit.
        var before = item.OldJson is null ? null : FigureJson.Read<AddedSeries>(item.OldJson);
        var keepsItsMeaning = before is null || (wanted?.Unit == before.Unit && wanted.Commodity == before.Commodity);
        var followed = after.Tariffs.SelectMany(tariff => tariff.Sheets).SelectMany(SeriesOf);
        var used = followed.Concat(after.IndexValues.Select(value => value.Series));
        Unless(keepsItsMeaning || used.All(series => series.Id != item.Key), Refusal.SeriesInUse);
    }

    private static IEnumerable<IndexSeries> SeriesOf(Sheet sheet) =>
        sheet.BaseFee.MayFollow is { } fee ? [.. sheet.Pricing.SeriesUsed(), fee.Series] : sheet.Pricing.SeriesUsed();

    private static bool Knows(FigureSet figures, IndexSeries series) =>
        IndexSeries.All.Contains(series) || figures.AddedSeries.Any(added => added.Id == series.Id);

    private static void RequireSheet(Sheet sheet)
    {
        var tiers = sheet.Discount?.Tiers ?? [];
        var hasEmptyTier = tiers.Any(tier => tier.BelowKwh <= tier.FromKwh);
        var tiersMeet = Neighbours(tiers).All(pair => pair.First.BelowKwh == pair.Second.FromKwh);
        Unless(tiersMeet && !hasEmptyTier, Refusal.GapBetweenTiers);

        var admitsNobody = sheet.Eligibility.MaxKwh < sheet.Eligibility.MinKwh;
        Unless(!admitsNobody, Refusal.EndsBeforeStart);

        var packageIds = sheet.BonusPackages.Select(package => package.Id).ToHashSet();
        Unless(packageIds.Count == sheet.BonusPackages.Count, Refusal.SamePackageTwice);
    }

    private static void RequirePublishedPrice(ChangeItem item, FigureSet after)
    {
        if (item.NewJson is null)
        {
            return;
        }

        var tariffId = FigureJson.Read<PublishedPrice>(item.NewJson).TariffId;
        var sheets = after.Tariffs.Where(tariff => tariff.Id == tariffId).SelectMany(tariff => tariff.Sheets);
        Unless(sheets.Any(sheet => sheet.Pricing is Floater), Refusal.NotAFloater);
    }

    private static void RequireCharge(ChangeItem item, FigureSet after, ShippedFigures shipped)
    {
        var timeline = FigureJson.Read<Charge>(item.NewJson ?? item.OldJson!).Timeline();
        var rows = after.Charges.Where(row => row.Timeline() == timeline).OrderBy(row => row.ValidFrom).ToList();
        if (rows.Count == 0)
        {
            // A charge that is known to exist would be priced as zero. One that an admin added may go again.
            var isShipped = shipped.Read().Charges.Any(row => row.Timeline() == timeline);
            Unless(!isShipped, Refusal.LastRowOfCharge);
        }

        Unless(!rows.Any(EndsBeforeStart), Refusal.EndsBeforeStart);
        Unless(Neighbours(rows).All(pair => pair.First.ValidTo < pair.Second.ValidFrom), Refusal.OverlappingDates);
        Unless(rows.All(HasZonesInOrder), Refusal.ZonesOutOfOrder);
    }

    private static bool EndsBeforeStart(Charge row) =>
        row.ValidTo < row.ValidFrom || row.Postcodes?.To < row.Postcodes?.From;

    private static IEnumerable<(T First, T Second)> Neighbours<T>(IReadOnlyList<T> items) => items.Zip(items.Skip(1));
}
