namespace TariffCompare.Web.Admin.IndexValues;

/// <summary>A work price that new index values settle. <paramref name="Before"/> is null if the month could not be priced.</summary>
internal sealed record PriceChange(Tariff Tariff, OfferMonth? Before, OfferMonth After);

/// <summary>Asks the engine what a proposal does to the work prices of new contracts.</summary>
internal static class PricePreview
{
    private const int MonthsShown = 3;
    private const int LongestLag = 3;

    public static IEnumerable<PriceChange> Of(IndexProposal proposal) =>
        proposal.After.Tariffs.SelectMany(tariff =>
        {
            var changed = proposal
                .Changes.Select(change => change.New)
                .Where(value => tariff.Sheets.Any(sheet => sheet.Pricing.SeriesUsed().Contains(value.Series)))
                .ToList();
            if (changed.Count == 0)
            {
                return [];
            }

            // A month early, because a spot floater's first month pays the price of the month before.
            var newest = changed.Max(value => value.Month);
            var first = new[] { changed.Min(value => value.Month), newest.PlusMonths(1 - MonthsShown) }
                .Max()
                .PlusMonths(-1);
            var months = Period.Between(first, newest, PeriodUnits.Months).Months + 1 + LongestLag;
            var before = PricesOf(tariff, first, months, proposal.Before)
                .ToDictionary(month => month.Month, month => (OfferMonth?)month);
            return PricesOf(tariff, first, months, proposal.After)
                .Select(after => new PriceChange(tariff, before.GetValueOrDefault(after.Month), after))
                .Where(price =>
                    price.After.Basis != Basis.Forecast
                    && (price.Before?.WorkPrice, price.Before?.Basis) != (price.After.WorkPrice, price.After.Basis)
                )
                .Take(MonthsShown);
        });

    /// <summary>A running contract's work price in one month; null if it cannot be priced.</summary>
    public static decimal? PriceIn(Tariff tariff, YearMonth month, ReferenceData data) =>
        PricesOf(tariff, month.PlusMonths(-1), 2, data) is [_, var priced] ? priced.WorkPrice : null;

    // Work prices are the same for every customer, so any will do once the sheet's limits are lifted.
    private static IReadOnlyList<OfferMonth> PricesOf(Tariff tariff, YearMonth first, int months, ReferenceData data)
    {
        var open = data with
        {
            Tariffs =
            [
                tariff with
                {
                    RetiredOn = null,
                    Sheets = [tariff.SheetFor(first.PlusMonths(1).OnDayOfMonth(1)) with { Eligibility = new() }],
                },
            ],
        };
        var request = new ComparisonRequest
        {
            Commodity = tariff.Commodity,
            Postcode = "4020",
            AnnualKwh = 1,
            Start = first.OnDayOfMonth(1),
            Months = months,
        };
        return RequestRules.Check(request, open).Count == 0
            ? Comparison.Of(request, open).Find(tariff.Id)?.Months ?? []
            : [];
    }
}
