using TariffCompare.Engine.Comparing;
using TariffCompare.Engine.Hours;
using TariffCompare.Engine.Tariffs;

namespace TariffCompare.Engine.Exploring;

/// <summary>
/// What a past year would have cost on the best of today's spot offers, and on its rival. Both have today's terms
/// without one-off discounts, and meet that year's exchange prices and charges.
/// </summary>
internal sealed class SpotYear
{
    private readonly Household past;

    /// <param name="ahead">Says which offers the household can have today.</param>
    /// <param name="start">The first day of a month.</param>
    public SpotYear(Comparison ahead, LocalDate start)
    {
        var request = ahead.Request with
        {
            Start = start,
            Months = 12,
            SignedOn = null,
            OneOffDiscounts = false,
            MarketChangePercent = 0,
            Scenario = Scenario.Stay,
        };
        past = new Household(request, ahead.Household.Data);

        var current = ahead.With(Standing.Current).ToLookup(offer => offer.Sheet.Kind);
        Spot = BestOf(current[OfferKind.HourlySpot]);
        Rival = BestOf(ahead.With(Standing.Own)) ?? BestOf(current[OfferKind.Fixed]);
    }

    public DateInterval Days => past.Supply.Period.Days;

    /// <summary>Null if the household can have none.</summary>
    public Offer? Spot { get; }

    /// <summary>The own contract, else the best fixed price; null if there is neither.</summary>
    public Offer? Rival { get; }

    /// <summary>What the spot offer would have saved; negative if it had cost more.</summary>
    public decimal? Saving => Spot is null ? null : Rival?.CostAbove(Spot);

    public IEnumerable<YearMonth> Months =>
        Enumerable.Range(0, 12).Select(index => Days.Start.ToYearMonth().Plus(index));

    /// <summary>The months that lack some hour's price.</summary>
    public IEnumerable<YearMonth> MonthsWithGaps => Months.Except(Hours.WholeMonths);

    /// <summary>In how many months the spot factor comes from the household's own hours, of any year.</summary>
    public int MonthsOnOwnHours => Months.Count(month => past.Hours.SpotFactorIn(month).Source == LoadSource.Measured);

    /// <summary>Whether the own hours of another year stand in for some month.</summary>
    public bool UsesOtherYears => Months.Any(IsFromAnotherYear);

    /// <summary>The exchange's prices on the days that are known.</summary>
    public AverageDays PricesByHour => field ??= AverageDays.Of(Days.Select(Hours.PricesOf).OfType<DayPrices>());

    /// <summary>The standard profile, at the household's kWh of each month.</summary>
    public AverageDays StandardByHour =>
        field ??= AverageDays.Of(Months.Zip(KwhByMonth, StandardDaysOf).SelectMany(days => days));

    private HourlyData Hours => past.Data.Hours;

    private decimal[] KwhByMonth => past.MeteredSupply.Kwh.ByMonth();

    private StandardLoad? Standard => Hours.StandardLoadOf(past.Request.ProfileOrUsual);

    /// <summary>Only with a <see cref="Spot"/> offer, as is <see cref="Moving"/>.</summary>
    public ExchangePrices ExchangePrices() => ExchangePricesOf(past);

    /// <summary>The spot offer if a share of each day's use had been moved into that day's cheapest hours.</summary>
    /// <param name="measuredInCheapestHours">For the months of the request's own hours.</param>
    public MovedYear Moving(decimal share, IReadOnlyDictionary<YearMonth, MonthLoad> measuredInCheapestHours)
    {
        var loads = Months.ToDictionary(month => month, month => MovedLoadIn(month, share, measuredInCheapestHours));
        var moved = new Household(past.Request with { MonthlyLoad = loads }, past.Data, past.Market);
        var offer = Billed(Spot!, moved)!;
        return new MovedYear(
            offer.CostAfterPerks,
            Spot!.CostAbove(offer),
            Rival?.CostAbove(offer),
            ExchangePricesOf(moved)
        );
    }

    private static Offer? Billed(Offer today, Household household)
    {
        var onTodaysTerms = today.Tariff with { Sheets = [today.Sheet] };
        var contract = new Contract(household, onTodaysTerms, today.Standing);
        return contract.BillFor(contract.Supply).Bill is { } billed ? new Offer(contract, billed) : null;
    }

    private static decimal? Blend(decimal? unmoved, decimal? moved, decimal share) =>
        unmoved + ((moved - unmoved) * share) is { } blend ? Rounding.ToPlaces(blend, 4) : unmoved;

    private Offer? BestOf(IEnumerable<Offer> offers)
    {
        var billed = offers.Select(offer => Billed(offer, past)).OfType<Offer>();
        return billed.Min(Comparer<Offer>.Create(RankRule.Compare));
    }

    private bool IsFromAnotherYear(YearMonth month) =>
        past.Hours.SpotFactorIn(month) is { Source: LoadSource.Measured } factor && factor.Month != month;

    // Both figures are linear in the load, so moving a share is a blend of moving nothing and moving all.
    private MonthLoad MovedLoadIn(YearMonth month, decimal share, IReadOnlyDictionary<YearMonth, MonthLoad> measured)
    {
        var factor = past.Hours.SpotFactorIn(month);
        var allMoved = factor.Source switch
        {
            LoadSource.Measured => measured.GetValueOrDefault(factor.Month),
            LoadSource.StandardProfile => Standard!.InCheapestHours(factor.Month),
            _ => default,
        };
        return new MonthLoad(
            Blend(factor.Value, allMoved.SpotFactor, share),
            Blend(past.Hours.OffPeakShareIn(month)?.Value, allMoved.OffPeakShare, share)
        );
    }

    private ExchangePrices ExchangePricesOf(Household household)
    {
        var series = Spot!.Sheet.Pricing.SeriesUsed()[0];
        var paid = 0m;
        var overDays = 0m;
        foreach (var (month, kwh) in Months.Zip(KwhByMonth))
        {
            var mean = household.Market.Assumed.Observe(series, month).Value * Euro.MwhToCtPerKwh;
            paid += kwh * mean * household.Hours.SpotFactorIn(month).Value;
            overDays += mean * month.ToDateInterval().Length;
        }

        var plainMean = overDays / Days.Length;
        return new ExchangePrices(Spot.Kwh == 0 ? plainMean : paid / Spot.Kwh, plainMean);
    }

    private IEnumerable<DayLoad> StandardDaysOf(YearMonth month, decimal kwh)
    {
        if (Standard is not { } standard)
        {
            return [];
        }

        var days = month.ToDateInterval().Select(standard.On).ToList();
        var scale = kwh / days.Sum(day => day.TotalKwh);
        return days.Select(day => day with { Kwh = [.. day.Kwh.Select(hour => hour * scale)] });
    }
}

/// <summary>Net ct/kWh at the exchange, before any markup.</summary>
/// <param name="Achieved">Weighted by what the household uses in each hour.</param>
internal readonly record struct ExchangePrices(decimal Achieved, decimal PlainMean);

/// <param name="Gain">Against the same offer with nothing moved.</param>
/// <param name="Saving">Against the rival, with nothing moved there; null without one.</param>
internal sealed record MovedYear(decimal Cost, decimal Gain, decimal? Saving, ExchangePrices Prices);
