using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Market;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Exploring;

/// <summary>
/// One household's first year under every tariff, for each start month since 2019 whose year is wholly known.
/// </summary>
internal sealed class Hindsight
{
    private Hindsight(Comparison[] starts)
    {
        Starts = starts.Count(start => start.Offers.Count > 0);
        Caveats = [.. starts.SelectMany(start => start.Caveats).Distinct()];
        Tariffs =
        [
            .. starts
                .SelectMany(start => start.Offers, (start, offer) => (offer.Tariff, Year: YearOf(start, offer)))
                .GroupBy(
                    each => each.Tariff.Id,
                    (_, all) => new TariffHistory(all.First().Tariff, [.. all.Select(each => each.Year)])
                )
                .OrderByDescending(history => history.Wins)
                .ThenBy(history => history.MeanAboveBest)
                .ThenBy(history => history.Tariff.Id, StringComparer.Ordinal),
        ];
    }

    /// <summary>The number of start months with at least one offer.</summary>
    public int Starts { get; }

    /// <summary>Those that the household could have had, the most frequent winner first.</summary>
    public IReadOnlyList<TariffHistory> Tariffs { get; }

    public IReadOnlyList<Caveat> Caveats { get; }

    /// <summary>
    /// What belongs to the request's own period is left out: its dates, monthly figures, market change and own
    /// contract.
    /// </summary>
    /// <exception cref="InvalidRequestException">The request breaks <see cref="RequestRules"/>.</exception>
    public static Hindsight Of(ComparisonRequest request, ReferenceData data)
    {
        var market = new Household(request with { MarketChangePercent = 0 }, data).Market;
        var timeless = request with
        {
            Months = 12,
            SignedOn = null,
            MonthlyKwh = null,
            MeasuredMonths = null,
            OwnContract = null,
            OwnTariff = null,
            Tariffs = null,
            MarketChangePercent = 0,
        };
        var newest = market.Known.Newest(IndexSeries.LeadOf(request.Commodity))?.Month;
        var households = StartsOfKnownYears(newest)
            .Select(start => new Household(timeless with { Start = start }, data, market));
        return new Hindsight([.. households.Select(Comparison.Of)]);
    }

    private static IEnumerable<LocalDate> StartsOfKnownYears(YearMonth? newest)
    {
        var start = RequestRules.Starts.Start;
        while (RequestRules.Starts.Contains(start) && start.ToYearMonth().Plus(11) <= newest)
        {
            yield return start;
            start = start.PlusMonths(1);
        }
    }

    private static PastYear YearOf(Comparison start, Offer offer) =>
        new(
            start.Days.Start.ToYearMonth(),
            offer.CostAfterPerks,
            offer.CostAbove(start.Offers[0]),
            offer == start.Offers[0],
            start.Days.Start < offer.Sheet.ValidFrom,
            offer.CapUnknown,
            offer.Basis
        );
}

/// <param name="Years">Oldest first; a start that could not be priced is missing.</param>
internal sealed record TariffHistory(Tariff Tariff, IReadOnlyList<PastYear> Years)
{
    public int Wins => Years.Count(year => year.IsCheapest);

    public int HypotheticalWins => Years.Count(year => year is { IsCheapest: true, IsHypothetical: true });

    public decimal MeanAboveBest => Rounding.ToCent(Years.Average(year => year.AboveBest));
}

/// <param name="Cost">The gross total less perks.</param>
/// <param name="IsHypothetical">Whether the start lies before the tariff's first sheet.</param>
internal readonly record struct PastYear(
    YearMonth Start,
    decimal Cost,
    decimal AboveBest,
    bool IsCheapest,
    bool IsHypothetical,
    bool CapUnknown,
    Basis Basis
);
