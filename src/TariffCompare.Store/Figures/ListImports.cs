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

    /// <summary>Saves all but the waiting rows as one change, and returns how many figures changed.</summary>
    /// <exception cref="RefusedException">The actor is no admin.</exception>
    /// <exception cref="EditConflictException">A tariff has changed since the plan was made.</exception>
    public Task<int> SaveAsync(Actor actor, ImportPlan plan) => writer.SaveAsync(actor, EditsOf(plan));

    /// <summary>
    /// They count as an admin's even from a feed: of two sightings the newer wins, whoever entered the other.
    /// </summary>
    public List<FigureEdit> EditsOf(ImportPlan plan)
    {
        var tariffs = plan.Changes.SelectMany(change => FigureKind.Tariff.Edit(change.Before, change.After));
        var links = plan
            .NewLinks.DistinctBy(FigureKind.OfferLink.KeyOf)
            .SelectMany(link => FigureKind.OfferLink.Edit(StoredLike(link), link));
        return [.. tariffs, .. links];
    }

    private OfferLink? StoredLike(OfferLink link) =>
        snapshots.OfferLinks.FirstOrDefault(stored => stored with { TariffId = link.TariffId } == link);
}
