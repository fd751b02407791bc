using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;
using TariffCompare.Engine.Tariffs.Strategies;

namespace TariffCompare.Files.Catalogue.Importing;

/// <summary>
/// Lays an outside source's row over a stored offer. What the source does not know erases no known term.
/// </summary>
internal sealed class OutsideMerge(ListShape shape, MarketData market)
{
    // Sources round: 13.33 is 13.325, and twelve times 4.79 is 57.50.
    private const decimal SameCents = 0.005m;
    private const decimal SameEuros = 0.06m;

    // About what an estimated index value is off by.
    private const decimal FormulaTolerance = 0.1m;

    public static bool IsOtherKind(ListRow stored, ListRow seen) =>
        IsHeld(stored) ? !IsHeld(seen) : stored.Kind != seen.Kind;

    /// <summary>The source gives no lag, and most implied formulas of electricity have one month.</summary>
    public static ListRow AsNew(ListRow seen) =>
        seen is { Kind: OfferKind.MonthlyIndex, Formula: not null } ? seen with { LagMonths = 1 } : seen;

    /// <summary>Null if a floater's seen price can neither renew nor move its formula.</summary>
    /// <param name="takesName">False for a linked row, whose name is another than the stored one.</param>
    public ListRow? Merge(Tariff tariff, ListRow seen, bool takesName)
    {
        var stored = ListedTariffs.RowOf(tariff);
        if (WithSeenPrices(stored, seen, tariff.Sheets[^1].Pricing) is not { } row)
        {
            return null;
        }

        row = row with
        {
            BaseFee = Nearly(stored.BaseFee, seen.BaseFee, SameEuros),
            IsGreen = seen.IsGreen ?? stored.IsGreen,
            Url = seen.Url ?? stored.Url,
            SeenOn = seen.SeenOn,
            Source = seen.Source,
            Note = stored.Note ?? seen.Note,
        };
        if (ListColumns.Prices.Any(column => column.Differs(stored, row)))
        {
            // The new price may already include a bonus that the source does not state.
            row = ListColumns.Bonuses.Aggregate(row, (into, column) => column.Copy(seen, into));
            row = row with { Product = takesName ? seen.Product : stored.Product, Note = seen.Note };
        }

        row = row with { BonusEuros = seen.BonusEuros ?? row.BonusEuros };
        return stored.AreaList() is { } areas ? row.WithAreas(areas.Concat(seen.AreaList() ?? [])) : row;
    }

    private static bool IsHeld(ListRow row) => row.Kind is OfferKind.Fixed or OfferKind.Variable;

    private static decimal? Nearly(decimal? stored, decimal? seen, decimal tolerance) =>
        seen is null || (stored is { } known && Math.Abs(known - seen.Value) <= tolerance) ? stored : seen;

    private ListRow? WithSeenPrices(ListRow stored, ListRow seen, PricingStrategy pricing)
    {
        if (IsOtherKind(stored, seen))
        {
            ListColumn[] pricingColumns =
            [
                ListColumns.Kind,
                ListColumns.WorkPrice,
                ListColumns.Series,
                ListColumns.LagMonths,
                ListColumns.Factor,
                ListColumns.Markup,
                ListColumns.Formula,
                ListColumns.GuaranteeMonths,
            ];
            return pricingColumns.Aggregate(stored, (into, column) => column.Copy(AsNew(seen), into));
        }

        if (IsHeld(seen))
        {
            return WithHeldPrice(stored, seen);
        }

        if (seen.Markup is not null)
        {
            return WithMarkup(stored, seen);
        }

        return pricing is IndexFloater floater
            ? WithFloaterPrice(stored, seen, floater)
            : stored with
            {
                WorkPrice = Nearly(stored.WorkPrice, seen.WorkPrice, SameCents),
            };
    }

    private ListRow WithHeldPrice(ListRow stored, ListRow seen)
    {
        var row = stored with { WorkPrice = Nearly(stored.WorkPrice, seen.WorkPrice, SameCents) };
        if (seen.Kind == OfferKind.Fixed)
        {
            return row with
            {
                Kind = OfferKind.Fixed,
                GuaranteeMonths = seen.GuaranteeMonths ?? stored.GuaranteeMonths,
            };
        }

        // E-Control says that there is no guarantee; energietools only does not know of one.
        return shape == ListShape.EControl ? row with { Kind = OfferKind.Variable, GuaranteeMonths = null } : row;
    }

    private static ListRow WithMarkup(ListRow stored, ListRow seen)
    {
        if (stored.Formula is not null)
        {
            return stored with { Markup = Nearly(stored.Markup, seen.Markup, SameCents) };
        }

        var formula = AsNew(seen);
        return stored with
        {
            Series = formula.Series,
            LagMonths = formula.LagMonths,
            Markup = formula.Markup,
            Formula = formula.Formula,
        };
    }

    /// <summary>A floater's price moves every month. It is news only if the formula does not give it.</summary>
    private ListRow? WithFloaterPrice(ListRow stored, ListRow seen, IndexFloater floater)
    {
        var indexMonth = seen.SeenOn!.Value.ToYearMonth().Plus(-floater.LagMonths);
        if (market.Find(floater.Series, indexMonth) is not { } index)
        {
            return null;
        }

        var markup = Rounding.ToPrice(seen.WorkPrice!.Value - floater.ShareOf(index));
        if (!floater.IsImplied)
        {
            return Math.Abs(markup - floater.Markup) <= FormulaTolerance ? stored : null;
        }

        var isSameFormula = Math.Abs(markup - floater.Markup) <= SameCents;
        return isSameFormula ? stored : stored with { WorkPrice = seen.WorkPrice, Markup = markup };
    }
}
