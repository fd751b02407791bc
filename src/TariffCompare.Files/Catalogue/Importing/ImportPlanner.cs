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

/// <summary>Works out what a whole list would change: a pure function of the list, the ground and the decisions.</summary>
internal sealed class ImportPlanner
{
    private static readonly RowDecision Undecided = new();

    private readonly MarketList list;
    private readonly ImportGround ground;
    private readonly OfferMatcher matcher;
    private readonly List<MatchedRow> rows;
    private readonly ILookup<string, MatchedRow> rowsByOffer;

    // By a match's identity: every tariff as the rows so far have left it.
    private readonly Dictionary<string, Tariff> tariffs;

    private ImportPlanner(MarketList list, ImportGround ground, IReadOnlyDictionary<Sighting, RowDecision> decisions)
    {
        this.list = list;
        this.ground = ground;
        tariffs = ground.Data.Tariffs.ToDictionary(tariff => tariff.Id);
        matcher = new OfferMatcher(ground.Data.Tariffs, ground.Links, ground.Suppliers);

        var listedIds = list.Sightings.Select(sighting => sighting.Row.Id).OfType<string>().ToHashSet();
        rows =
        [
            .. list.Sightings.Select(sighting =>
                Match(sighting, decisions.GetValueOrDefault(sighting, Undecided), listedIds)
            ),
        ];
        rowsByOffer = rows.ToLookup(row => row.Match.Identity);
    }

    public static ImportPlan Plan(
        MarketList list,
        ImportGround ground,
        IReadOnlyDictionary<Sighting, RowDecision>? decisions = null
    ) => new ImportPlanner(list, ground, decisions ?? new Dictionary<Sighting, RowDecision>()).Plan();

    /// <summary>The start for which an import asks what is current: a comparison's default.</summary>
    public static LocalDate NextStart(LocalDate today) => today.ToYearMonth().Plus(1).OnDayOfMonth(1);

    private ImportPlan Plan()
    {
        // Saved rows move the medians. Judging the others again until none passes leaves a second import nothing to do.
        Dictionary<MatchedRow, RowVerdict> verdicts = [];
        var open = rows.OrderBy(row => row.Sighting.Row.SeenOn).ToList();
        var hasChanged = true;
        while (hasChanged)
        {
            var judge = new RowJudge(list.Shape, DataSoFar(), ground.Today);
            foreach (var row in open)
            {
                verdicts[row] = Apply(row, judge);
            }

            hasChanged = open.Exists(row => verdicts[row].Result is not null);
            open.RemoveAll(row => verdicts[row].Outcome != RowOutcome.Waiting);
        }

        return new ImportPlan(
            rows.ConvertAll(row => verdicts[row]),
            [.. Changes()],
            [.. NewLinks()],
            NoLongerCurrent()
        );
    }

    private MatchedRow Match(Sighting sighting, RowDecision decision, HashSet<string> listedIds)
    {
        var match = matcher.Find(decision.LinkTo) is { } linked
            ? new OfferMatch(linked, MatchedBy.Link, linked.Id)
            : matcher.Match(sighting.Row, listedIds);
        return new MatchedRow(sighting, match, decision);
    }

    private RowVerdict Apply(MatchedRow row, RowJudge judge)
    {
        if (judge.FaultOf(row.Sighting.Row) is { } fault)
        {
            return RowVerdict.Waiting(row.Sighting, row.Match.Tariff, fault.Reason, fault.Detail);
        }

        var rival = RivalOf(row);
        var stored = rival is null ? tariffs.GetValueOrDefault(row.Match.Identity) : null;
        var verdict = stored is null ? OfNew(row, rival, judge) : judge.OfStored(row.Sighting, stored, row.Match.By);
        var isAccepted = row.Decision.IsAccepted && verdict.CanBeAccepted;
        if (verdict.Waits.Count > 0 && !isAccepted)
        {
            return verdict with { Outcome = RowOutcome.Waiting, Result = null };
        }

        if (verdict.Result is { } result)
        {
            tariffs[rival is null ? row.Match.Identity : result.Id] = result;
        }

        return verdict;
    }

    private RowVerdict OfNew(MatchedRow row, MatchedRow? rival, RowJudge judge)
    {
        var verdict = judge.OfNew(row.Sighting, FreeIdFor(row.Sighting.Row), row.Decision);
        if (rival is not null)
        {
            return verdict with
            {
                Waits = [new Wait(WaitReason.SameOfferTwice, $"{rival.Sighting.Number}"), .. verdict.Waits],
            };
        }

        // Whoever gives a row an id of its own means a new offer. And an offer that another row stands for is not this one.
        var near = row.Sighting.Row.Id is null
            ? matcher.Near(row.Sighting.Row).Where(tariff => !rowsByOffer.Contains(tariff.Id)).ToList()
            : [];
        if (near.Count == 0)
        {
            return verdict;
        }

        return verdict with
        {
            Waits = [new Wait(WaitReason.NearMatch, near[0].Name), .. verdict.Waits],
            NearMatches = near,
        };
    }

    /// <summary>A different row of the same day that stands for the same offer, at least as surely.</summary>
    private MatchedRow? RivalOf(MatchedRow row)
    {
        var own = row.Sighting.Row;
        return rowsByOffer[row.Match.Identity]
            .FirstOrDefault(other =>
                other.Match.By <= row.Match.By && other.Sighting.Row.SeenOn == own.SeenOn && other.Sighting.Row != own
            );
    }

    private string FreeIdFor(ListRow row)
    {
        var wanted = row.Id ?? OfferNames.IdFor(row.Commodity ?? default, row.Supplier ?? "", row.Product ?? "");
        var id = wanted;
        for (var number = 2; IsTaken(id); number++)
        {
            id = $"{wanted}-{number}";
        }

        return id;

        bool IsTaken(string candidate)
        {
            var isAnotherRows = candidate != row.Id && rowsByOffer.Contains(candidate);
            return isAnotherRows || tariffs.Values.Any(tariff => tariff.Id == candidate);
        }
    }

    private ReferenceData DataSoFar() => ground.Data with { Tariffs = [.. tariffs.Values] };

    private IEnumerable<TariffChange> Changes()
    {
        var changes = tariffs.Values.Select(tariff => new TariffChange(matcher.Find(tariff.Id), tariff));
        return changes.Where(change => !ReferenceEquals(change.Before, change.After));
    }

    private IEnumerable<OfferLink> NewLinks()
    {
        foreach (var row in rows.Where(row => row.Decision.LinkTo is not null))
        {
            if (row is { Match.Tariff: { } tariff, Sighting.Row: { Supplier: { } supplier, Product: { } product } })
            {
                yield return new OfferLink(tariff.Commodity, supplier, product, tariff.Id);
            }
        }
    }

    private List<Tariff> NoLongerCurrent()
    {
        var start = NextStart(ground.Today);
        var after = DataSoFar().Catalogue;
        var wereCurrent = ground.Data.Tariffs.Where(tariff => ground.Data.Catalogue.IsCurrent(tariff, start));
        return [.. wereCurrent.Where(tariff => !after.IsCurrent(tariffs[tariff.Id], start))];
    }

    private sealed record MatchedRow(Sighting Sighting, OfferMatch Match, RowDecision Decision);
}
