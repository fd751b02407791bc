namespace TariffCompare.Web.Admin.IndexValues;

/// <summary>A work price that new index values settle.</summary>
/// <param name="Before">Null if the month could not be priced.</param>
internal sealed record PriceChange(Tariff Tariff, OfferMonth? Before, OfferMonth After);

/// <summary>Asks the engine what a proposal does to the work prices of new contracts.</summary>
internal static class PricePreview
{
    private const int MonthsShown = 3;
    private const int LongestLag = 3;

    /// <summary>Tariffs from sheets come first. A spot tariff is left out, as its price differs by household.</summary>
    public static IEnumerable<PriceChange> Of(IndexProposal proposal) =>
        proposal
            .After.Tariffs.Where(tariff => tariff.RetiredOn is null)
            .Where(tariff => tariff.Sheets[^1].Kind != OfferKind.HourlySpot)
            .OrderBy(tariff => tariff.Listing is not null)
            .SelectMany(tariff => ChangesOf(tariff, proposal));

    /// <summary>A running contract's work price in one month; null if it cannot be priced.</summary>
    public static OfferMonth? PriceIn(Tariff tariff, YearMonth month, ReferenceData data) =>
        PricesOf(tariff, month.PlusMonths(-1), 2, data) is [_, var priced] ? priced : null;

    private static IEnumerable<PriceChange> ChangesOf(Tariff tariff, IndexProposal proposal)
    {
        var seriesUsed = tariff.Sheets.SelectMany(sheet => sheet.Pricing.SeriesUsed()).ToHashSet();
        var changedMonths = proposal
            .Changes.Where(change => seriesUsed.Contains(change.New.Series))
            .Select(change => change.New.Month)
            .ToList();
        if (changedMonths.Count == 0)
        {
            return [];
        }

        var newest = changedMonths.Max();
        var firstShown = new[] { changedMonths.Min(), newest.PlusMonths(1 - MonthsShown) }.Max();

        // A month early, because a spot floater's first month pays the price of the month before.
        var first = firstShown.PlusMonths(-1);
        var months = Period.Between(first, newest, PeriodUnits.Months).Months + 1 + LongestLag;
        var before = PricesOf(tariff, first, months, proposal.Before)
            .ToDictionary(month => month.Month, month => (OfferMonth?)month);
        return PricesOf(tariff, first, months, proposal.After)
            .Select(after => new PriceChange(tariff, before.GetValueOrDefault(after.Month), after))
            .Where(IsWorthShowing)
            .Take(MonthsShown);
    }

    private static bool IsWorthShowing(PriceChange price)
    {
        var differs = price.Before?.WorkPrice != price.After.WorkPrice || price.Before?.Basis != price.After.Basis;
        return differs && price.After.Basis != Basis.Forecast;
    }

    // Work prices are the same for every customer, so any will do once the sheet's limits are lifted.
    private static IReadOnlyList<OfferMonth> PricesOf(Tariff tariff, YearMonth first, int months, ReferenceData data)
    {
        var sheet = tariff.SheetFor(first.PlusMonths(1).OnDayOfMonth(1)) with { Eligibility = new Eligibility() };
        var open = data with { Tariffs = [tariff with { RetiredOn = null, Listing = null, Sheets = [sheet] }] };
        var request = new ComparisonRequest
        {
            Commodity = tariff.Commodity,
            Postcode = "4020",
            AnnualKwh = 1,
            Start = first.OnDayOfMonth(1),
            Months = months,
        };
        if (RequestRules.Check(request, open).Count > 0)
        {
            return [];
        }

        return Comparison.Of(request, open).Find(tariff.Id)?.Months ?? [];
    }
}
