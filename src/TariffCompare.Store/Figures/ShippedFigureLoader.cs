using Microsoft.EntityFrameworkCore;
using TariffCompare.Engine.Charges;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Hours;

namespace TariffCompare.Store.Figures;

/// <summary>
/// Brings in a release's figures. What an admin or a feed entered, changed or deleted stays as it is.
/// </summary>
internal static class ShippedFigureLoader
{
    public static async Task LoadAsync(StoreContext db, FigureSet shipped, string fingerprint)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        var stored = await db.Figures.ToDictionaryAsync(figure => (figure.Kind, figure.Key));
        var ownCharges = FigureKind.Charge.Read(stored.Values.Where(figure => figure.Origin != Origin.Shipped));
        var fitting = shipped with
        {
            Charges = [.. shipped.Charges.Where(charge => !ownCharges.Exists(own => Overlap(own, charge)))],
        };
        foreach (var figure in FigureKind.RowsOf(fitting, Origin.Shipped))
        {
            if (!stored.Remove((figure.Kind, figure.Key), out var existing))
            {
                db.Figures.Add(figure);
            }
            else if (existing.Origin == Origin.Shipped)
            {
                existing.Json = figure.Json;
            }
        }

        var noLongerShipped = stored.Values.Where(figure => figure.Origin == Origin.Shipped);
        db.Figures.RemoveRange(noLongerShipped);
        await HourRules.MergeAsync(db, new NewHours(shipped.HourlyPrices, Origin.Shipped));
        await db.WriteSettingAsync(Setting.ShippedFigures, fingerprint);
        await db.NewRevisionAsync();
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
    }

    // The later of two rows would win, and so a release's draft would replace an admin's final price.
    private static bool Overlap(Charge own, Charge shipped)
    {
        var endsBefore = own.ValidTo < shipped.ValidFrom;
        var beginsAfter = own.ValidFrom > shipped.ValidTo;
        return own.Timeline() == shipped.Timeline() && !endsBefore && !beginsAfter;
    }
}
