using TariffCompare.Engine.Charges;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using static TariffCompare.Store.Database.RefusedException;

namespace TariffCompare.Store.Figures;

/// <summary>What must hold between figures, whichever page, command or undo changed them.</summary>
internal static class FigureRules
{
    /// <summary>The rows with one value of this follow each other in time.</summary>
    public static (ChargeKind, Commodity, string, string?, PostcodeSpan?) Timeline(this Charge charge) =>
        (charge.Kind, charge.Commodity, charge.Name, charge.Area, charge.Postcodes);

    /// <exception cref="RefusedException">A changed figure breaks a rule.</exception>
    public static void Require(IEnumerable<ChangeItem> changed, FigureSet after, ShippedFigures shipped)
    {
        foreach (var item in changed)
        {
            if (item.Kind == FigureKind.Charge.Name)
            {
                RequireCharges(FigureJson.Read<Charge>(item.NewJson ?? item.OldJson!), after, shipped);
            }
            else if (item is { NewJson: { } tariff } && item.Kind == FigureKind.Tariff.Name)
            {
                RequireSheets(FigureJson.Read<Tariff>(tariff).Sheets);
            }
            else if (item.Kind == FigureKind.Tariff.Name)
            {
                // Left behind, they would set the prices of the next tariff of that name.
                Unless(after.PublishedPrices.All(price => price.TariffId != item.Key), Refusal.HasPublishedPrices);
            }
            else if (item is { NewJson: { } price } && item.Kind == FigureKind.PublishedPrice.Name)
            {
                var id = FigureJson.Read<PublishedPrice>(price).TariffId;
                Unless(
                    after.Tariffs.Any(known => known.Id == id && known.Sheets.Any(sheet => sheet.Pricing is Floater)),
                    Refusal.NotAFloater
                );
            }
        }
    }

    private static void RequireSheets(IReadOnlyList<Sheet> sheets)
    {
        Unless(Neighbours(sheets).All(pair => pair.First.ValidFrom < pair.Second.ValidFrom), Refusal.OverlappingDates);
        foreach (var sheet in sheets)
        {
            var tiers = sheet.Discount?.Tiers ?? [];
            Unless(
                tiers.All(tier => !(tier.BelowKwh <= tier.FromKwh))
                    && Neighbours(tiers).All(pair => pair.First.BelowKwh == pair.Second.FromKwh),
                Refusal.GapBetweenTiers
            );
            Unless(!(sheet.Eligibility.MaxKwh < sheet.Eligibility.MinKwh), Refusal.EndsBeforeStart);
            Unless(
                sheet.BonusPackages.DistinctBy(package => package.Id).Count() == sheet.BonusPackages.Count,
                Refusal.SamePackageTwice
            );
        }
    }

    private static void RequireCharges(Charge changed, FigureSet after, ShippedFigures shipped)
    {
        var rows = after
            .Charges.Where(charge => charge.Timeline() == changed.Timeline())
            .OrderBy(charge => charge.ValidFrom)
            .ToList();

        // Without any row, a charge that is known to exist would be priced as zero. One that an admin added may go again.
        Unless(
            rows.Count > 0 || !shipped.Read().Charges.Any(charge => charge.Timeline() == changed.Timeline()),
            Refusal.LastRowOfCharge
        );
        Unless(
            rows.All(row => !(row.ValidTo < row.ValidFrom) && !(row.Postcodes?.To < row.Postcodes?.From)),
            Refusal.EndsBeforeStart
        );
        Unless(Neighbours(rows).All(pair => pair.First.ValidTo < pair.Second.ValidFrom), Refusal.OverlappingDates);
        Unless(rows.All(HasZonesInOrder), Refusal.ZonesOutOfOrder);
    }

    private static bool HasZonesInOrder(Charge row) =>
        row.Zones is [{ AboveKwh: 0 }, ..]
        && (row.Zones.Count == 1 || row.Unit == ChargeUnit.CtPerKwh)
        && Neighbours(row.Zones).All(pair => pair.First.AboveKwh < pair.Second.AboveKwh);

    private static IEnumerable<(T First, T Second)> Neighbours<T>(IReadOnlyList<T> items) => items.Zip(items.Skip(1));
}
