using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Files.Catalogue.Importing;

/// <summary>Decides what one row does to its offer, measured against one state of the market.</summary>
internal sealed class RowJudge(ListShape shape, ReferenceData data, LocalDate today)
{
    private readonly Dictionary<Commodity, PriceDoubts> doubts = Enum.GetValues<Commodity>()
        .ToDictionary(
            commodity => commodity,
            commodity => new PriceDoubts(commodity, ImportPlanner.NextStart(today), data)
        );

    private bool IsOutside => shape != ListShape.OwnColumns;

    /// <summary>What is wrong with the row whichever offer it stands for; null if nothing is.</summary>
    public Wait? FaultOf(ListRow row)
    {
        if (row.SeenOn > today)
        {
            return new Wait(WaitReason.FutureDate, ListColumns.SeenOn.TextIn(row));
        }

        if (!IsOutside)
        {
            return null;
        }

        // An outside row must show a price, or it would vouch for one that nobody saw.
        ListColumn[] needed = [ListColumns.Supplier, ListColumns.Product, ListColumns.Kind, ListColumns.SeenOn];
        var price =
            row.Kind == OfferKind.HourlySpot || row.Markup is not null ? ListColumns.Markup : ListColumns.WorkPrice;
        var missing = needed.Append(price).FirstOrDefault(column => column.ValueIn(row) is null);
        return missing is null ? null : new Wait(WaitReason.Incomplete, missing.Name);
    }

    /// <param name="id">Free for the new offer.</param>
    public RowVerdict OfNew(Sighting sighting, string id, RowDecision decision)
    {
        var row = (IsOutside ? OutsideMerge.AsNew(sighting.Row) : sighting.Row) with { Id = id };
        row = WithKnownSpelling(decision.Areas is null ? row : row.WithAreas(decision.Areas));
        if (RowFaults.Of(row, data) is { } fault)
        {
            return RowVerdict.Waiting(sighting, stored: null, fault.Reason, fault.Detail);
        }

        var offer = ListedTariffs.New(row);
        var waits = DoubtsAbout(offer, before: null);
        if (shape == ListShape.Energietools)
        {
            waits.Insert(0, new Wait(WaitReason.AreasUnknown));
        }

        return new RowVerdict(sighting, RowOutcome.New, Stored: null, offer) { Waits = waits };
    }

    public RowVerdict OfStored(Sighting sighting, Tariff tariff, MatchedBy matchedBy)
    {
        var seen = sighting.Row;
        if (seen.SeenOn < tariff.ConfirmedOn)
        {
            return new RowVerdict(sighting, RowOutcome.Older, tariff);
        }

        if (seen.Commodity is { } commodity && commodity != tariff.Commodity)
        {
            var detail = $"{ListColumns.Commodity.Name}: {ListColumns.Commodity.TextIn(seen)}";
            return RowVerdict.Waiting(sighting, tariff, WaitReason.ValueImpossible, detail);
        }

        if (tariff.Listing is null)
        {
            return SheetSighting.Judge(sighting, tariff, data);
        }

        var merged = IsOutside
            ? new OutsideMerge(shape, data.Market).Merge(tariff, seen, takesName: matchedBy != MatchedBy.Link)
            : OwnColumnsOver(tariff, sighting, matchedBy);
        return merged is null
            ? RowVerdict.Waiting(sighting, tariff, WaitReason.FormulaUnconfirmed)
            : OfMerged(sighting, tariff, WithKnownSpelling(merged));
    }

    /// <summary>An empty cell clears, and a missing column changes nothing.</summary>
    private static ListRow OwnColumnsOver(Tariff tariff, Sighting sighting, MatchedBy matchedBy)
    {
        var stored = ListedTariffs.RowOf(tariff);
        var row = sighting.Stated.Aggregate(stored, (into, column) => column.Copy(sighting.Row, into));
        return row with
        {
            Id = stored.Id,
            Supplier = matchedBy == MatchedBy.Id ? row.Supplier : stored.Supplier,
            Product = matchedBy == MatchedBy.Link ? stored.Product : row.Product,
        };
    }

    private RowVerdict OfMerged(Sighting sighting, Tariff tariff, ListRow merged)
    {
        var stored = ListedTariffs.RowOf(tariff);
        if (merged == stored)
        {
            return new RowVerdict(sighting, RowOutcome.Unchanged, tariff);
        }

        if (RowFaults.Of(merged, data) is { } fault)
        {
            return RowVerdict.Waiting(sighting, tariff, fault.Reason, fault.Detail);
        }

        // Through a tariff and back, so that a cell which its kind ignores counts as no change.
        var row = ListedTariffs.RowOf(ListedTariffs.New(merged));
        if (row == stored)
        {
            return new RowVerdict(sighting, RowOutcome.Unchanged, tariff);
        }

        var isNewPrice = ListColumns.Prices.Concat(ListColumns.Bonuses).Any(column => column.Differs(stored, row));
        var isLater = row.SeenOn > tariff.ConfirmedOn && row.SeenOn > tariff.Sheets[^1].ValidFrom;
        var offer = ListedTariffs.Updated(tariff, row, asNewSheet: isNewPrice && isLater);
        var waits = DoubtsAbout(offer, stored);
        if (IsOutside && OutsideMerge.IsOtherKind(stored, row))
        {
            waits.Insert(0, new Wait(WaitReason.OtherKind, ListColumns.Kind.TextIn(stored)));
        }

        var onlyRenews = row with { SeenOn = stored.SeenOn, Source = stored.Source } == stored && isLater;
        return new RowVerdict(sighting, onlyRenews ? RowOutcome.Confirmed : RowOutcome.Changed, tariff, offer)
        {
            Waits = waits,
        };
    }

    private List<Wait> DoubtsAbout(Tariff offer, ListRow? before)
    {
        var market = doubts[offer.Commodity];
        var waits = market.About(offer, before).ToList();
        if (shape == ListShape.Energietools && market.WouldBecomeCheapest(offer))
        {
            waits.Add(new Wait(WaitReason.WouldBeCheapest));
        }

        return waits;
    }

    private ListRow WithKnownSpelling(ListRow row)
    {
        var known = row.Commodity is { } commodity ? data.Charges.AreasOf(commodity) : [];
        return row.WithAreas(
            row.AreaList()?.Select(area => known.FirstOrDefault(each => IsSameName(each, area)) ?? area)
        );
    }

    private static bool IsSameName(string one, string other) =>
        OfferNames.WordsOf(one).SequenceEqual(OfferNames.WordsOf(other));
}
