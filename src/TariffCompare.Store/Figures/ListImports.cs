using TariffCompare.Files.Catalogue;
using TariffCompare.Files.Catalogue.Importing;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Database;
using TariffCompare.Store.Users;

namespace TariffCompare.Store.Figures;

/// <summary>Lays market lists over the stored tariffs, for page, command and feed alike.</summary>
internal sealed class ListImports(Snapshots snapshots, FigureWriter writer, ShippedFigures shipped)
{
    public Suppliers Suppliers => field ??= shipped.ReadSuppliers();

    public ImportPlan Plan(
        MarketList list,
        LocalDate today,
        IReadOnlyDictionary<Sighting, RowDecision>? decisions = null
    )
    {
        var ground = new ImportGround(snapshots.Current, snapshots.OfferLinks, Suppliers, today);
        return ImportPlanner.Plan(list, ground, decisions);
    }

    /// <summary>
    /// Saves all but the waiting rows as one change, and returns how many figures changed. The edits count as an
    /// admin's even from a feed: between sightings the newer one wins, whoever entered the older.
    /// </summary>
    /// <exception cref="RefusedException">The actor is no admin.</exception>
    /// <exception cref="EditConflictException">A tariff has changed since the plan was made.</exception>
    public Task<int> SaveAsync(Actor actor, ImportPlan plan)
    {
        var tariffs = plan.Changes.SelectMany(change => FigureKind.Tariff.Edit(change.Before, change.After));
        var links = plan
            .NewLinks.DistinctBy(FigureKind.OfferLink.KeyOf)
            .SelectMany(link => FigureKind.OfferLink.Edit(StoredLike(link), link));
        return writer.SaveAsync(actor, [.. tariffs, .. links]);
    }

    private OfferLink? StoredLike(OfferLink link) =>
        snapshots.OfferLinks.FirstOrDefault(stored => stored with { TariffId = link.TariffId } == link);
}
