using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Catalogue.Importing;

/// <summary>What a list is laid over.</summary>
internal sealed record ImportGround(
    ReferenceData Data,
    IReadOnlyList<OfferLink> Links,
    Suppliers Suppliers,
    LocalDate Today
);

/// <summary>
/// Works out what a whole list would change: a pure function of the list, the ground and the decisions.
/// </summary>
internal static class ImportPlanner
{
    public static ImportPlan Plan(
        MarketList list,
        ImportGround ground,
        IReadOnlyDictionary<Sighting, RowDecision>? decisions = null
    )
    {
        // Saved rows move medians and names. Taking the others again until none passes leaves a second import nothing
        // to do.
        Dictionary<Sighting, RowVerdict> verdicts = [];
        var open = list.Sightings.OrderBy(sighting => sighting.Row.SeenOn).ToList();
        var after = ground;
        var hasChanged = true;
        while (hasChanged)
        {
            var pass = new ImportPass(list, after, decisions ?? new Dictionary<Sighting, RowDecision>());
            foreach (var sighting in open)
            {
                verdicts[sighting] = pass.Take(sighting);
            }

            after = pass.Result;
            hasChanged = open.Exists(sighting => verdicts[sighting].Result is not null);
            open.RemoveAll(sighting => verdicts[sighting].Outcome != RowOutcome.Waiting);
        }

        return new ImportPlan(
            [.. list.Sightings.Select(sighting => verdicts[sighting])],
            Changes(ground.Data, after.Data),
            [.. after.Links.Except(ground.Links)],
            NoLongerCurrent(ground.Data, after.Data, NextStart(ground.Today))
        );
    }

    /// <summary>The start for which an import asks what is current: a comparison's default.</summary>
    public static LocalDate NextStart(LocalDate today) => today.ToYearMonth().Plus(1).OnDayOfMonth(1);

    private static List<TariffChange> Changes(ReferenceData before, ReferenceData after)
    {
        var changes = after.Tariffs.Select(tariff => new TariffChange(before.FindTariff(tariff.Id), tariff));
        return [.. changes.Where(change => !ReferenceEquals(change.Before, change.After))];
    }

    private static List<Tariff> NoLongerCurrent(ReferenceData before, ReferenceData after, LocalDate start)
    {
        var wereCurrent = before.Tariffs.Where(tariff => before.Catalogue.IsCurrent(tariff, start));
        return [.. wereCurrent.Where(tariff => !after.Catalogue.IsCurrent(after.FindTariff(tariff.Id)!, start))];
    }
}
