using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Catalogue.Importing;

/// <summary>One walk over a list's rows, all matched and measured against the same ground.</summary>
internal sealed class ImportPass
{
    private static readonly RowDecision Undecided = new();

    private readonly ImportGround ground;
    private readonly OfferMatcher matcher;
    private readonly RowJudge judge;
    private readonly Dictionary<Sighting, MatchedRow> rows;
    private readonly ILookup<string, MatchedRow> rowsByOffer;

    // By a match's identity: every tariff as the rows so far have left it.
    private readonly Dictionary<string, Tariff> tariffs;
    private readonly List<OfferLink> newLinks = [];

    public ImportPass(MarketList list, ImportGround ground, IReadOnlyDictionary<Sighting, RowDecision> decisions)
    {
        this.ground = ground;
        matcher = new OfferMatcher(ground.Data.Tariffs, ground.Links, ground.Suppliers);
        judge = new RowJudge(list.Shape, ground.Data, ground.Today);
        tariffs = ground.Data.Tariffs.ToDictionary(tariff => tariff.Id);

        var listedIds = list.Sightings.Select(sighting => sighting.Row.Id).OfType<string>().ToHashSet();
        rows = list.Sightings.ToDictionary(
            sighting => sighting,
            sighting => Match(sighting, decisions.GetValueOrDefault(sighting, Undecided), listedIds)
        );
        rowsByOffer = rows.Values.ToLookup(row => row.Match.Identity);
    }

    public ImportGround Result =>
        ground with
        {
            Data = ground.Data with { Tariffs = [.. tariffs.Values] },
            Links = [.. ground.Links.Union(newLinks)],
        };

    public RowVerdict Take(Sighting sighting)
    {
        var row = rows[sighting];
        var verdict = Apply(row);
        if (
            row is
            {
                Decision.LinkTo: not null,
                Match.Tariff: { } linked,
                Sighting.Row: { Supplier: { } supplier, Product: { } product }
            }
        )
        {
            newLinks.Add(new OfferLink(linked.Commodity, supplier, product, linked.Id));
        }

        // Other lists may go on using an old name, and must not bring the offer in a second time.
        if (verdict is { Stored: { } before, Result: { } after } && !matcher.HaveOneName(before, after))
        {
            newLinks.Add(new OfferLink(before.Commodity, before.Supplier.Name, before.Name, before.Id));
        }

        return verdict;
    }

    private MatchedRow Match(Sighting sighting, RowDecision decision, HashSet<string> listedIds)
    {
        var match = matcher.Find(decision.LinkTo) is { } linked
            ? new OfferMatch(linked, MatchedBy.Link, linked.Id)
            : matcher.Match(sighting.Row, listedIds);
        return new MatchedRow(sighting, match, decision);
    }

    private RowVerdict Apply(MatchedRow row)
    {
        if (judge.FaultOf(row.Sighting.Row) is { } fault)
        {
            return RowVerdict.Waiting(row.Sighting, row.Match.Tariff, fault.Reason, fault.Detail);
        }

        var rival = RivalOf(row);
        var stored = rival is null ? tariffs.GetValueOrDefault(row.Match.Identity) : null;
        var verdict = stored is null ? OfNew(row, rival) : judge.OfStored(row.Sighting, stored, row.Match.By);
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

    private RowVerdict OfNew(MatchedRow row, MatchedRow? rival)
    {
        var verdict = judge.OfNew(row.Sighting, FreeIdFor(row.Sighting.Row), row.Decision);
        if (rival is not null)
        {
            return verdict with
            {
                Waits = [new Wait(WaitReason.SameOfferTwice, $"{rival.Sighting.Number}"), .. verdict.Waits],
            };
        }

        // Whoever gives a row an id of its own means a new offer. And an offer that another row stands for is not this
        // one.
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

    private sealed record MatchedRow(Sighting Sighting, OfferMatch Match, RowDecision Decision);
}
