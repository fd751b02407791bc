using TariffCompare.Engine.Charges;
using TariffCompare.Files.Indices;
using TariffCompare.Files.Series;
using TariffCompare.Web.Admin.Feeds;
using TariffCompare.Web.Admin.PriceCheck;
using TariffCompare.Web.Shared.Figures;

namespace TariffCompare.Web.Admin.Round;

/// <summary>
/// What this month's round still asks of an admin. It is judged as of the round's first day, so that a finished round
/// stays finished until the next one begins.
/// </summary>
internal sealed class Checklist
{
    private const int UsualRoundDay = 23;
    private const int DaysOfWarning = 60;
    private const int MonthsOfGapsToFill = 12;

    // Any older, and the list would pass 45 days before the next round.
    private const int DaysAListMayBeOld = 14;

    private readonly ReferenceData data;
    private readonly SellerOptions seller;
    private readonly LocalDate today;

    /// <param name="check">The stored price check, if there is one.</param>
    public Checklist(
        ReferenceData data,
        SellerOptions seller,
        FeedRun? lastFetch,
        PriceCheckList? check,
        LocalDate today
    )
    {
        this.data = data;
        this.seller = seller;
        this.today = today;

        var month = today.ToYearMonth();
        var roundMonth = today >= RoundDayIn(month) ? month : month.PlusMonths(-1);
        BeganOn = RoundDayIn(roundMonth);
        NextOn = RoundDayIn(roundMonth.PlusMonths(1));

        OwnTariffs = OwnTariffsToConfirm();
        IsFetchDue = lastFetch is null || ViennaClock.DayOf(lastFetch.At) < BeganOn;
        HasFetchFailed = lastFetch?.Failed().Any() == true;
        Series = [.. data.Market.Series.Where(IsNeeded).Where(series => MonthsDue(series).Count > 0)];
        OpenInPriceCheck = check?.StillHolds(data, today) == true ? check.OpenIn(data, today).Count : 0;
        IsPriceCheckDue = OpenInPriceCheck > 0 || Enum.GetValues<Commodity>().Any(IsListTooOld);
        Charges = [.. ChargeGroup.AllIn(data).Where(group => group.TimelinesIn(data).Any(NeedsNewRate))];
    }

    public LocalDate BeganOn { get; }

    public LocalDate NextOn { get; }

    /// <summary>The seller's tariffs that are not current, or will not be in 60 days.</summary>
    public IReadOnlyList<Tariff> OwnTariffs { get; }

    public bool IsFetchDue { get; }

    /// <summary>It keeps no round open, since an admin cannot mend a feed, and can type what it lacks.</summary>
    public bool HasFetchFailed { get; }

    /// <summary>Those that are needed and lack a value.</summary>
    public IReadOnlyList<IndexSeries> Series { get; }

    public int OpenInPriceCheck { get; }

    public bool IsPriceCheckDue { get; }

    public IReadOnlyList<ChargeGroup> Charges { get; }

    public int OpenSteps =>
        new[] { OwnTariffs.Count > 0, IsFetchDue, Series.Count > 0, IsPriceCheckDue, Charges.Count > 0 }.Count(isDue =>
            isDue
        );

    private LocalDate Start => today.FirstOfNextMonth();

    /// <summary>The 23rd, or the day after the last settlement price of the four-day mean, if that is later.</summary>
    public static LocalDate RoundDayIn(YearMonth month)
    {
        var lastSettlement = TradingCalendar.SettlementDays(month.PlusMonths(1))[^1];
        return LocalDate.Max(month.OnDayOfMonth(UsualRoundDay), lastSettlement.PlusDays(1));
    }

    /// <summary>Recent gaps, and the newest month if it is only estimated. Older estimates are no task.</summary>
    public List<YearMonth> MonthsDue(IndexSeries series)
    {
        var due = DueValues.Of(series, data.Market, BeganOn);
        var newest = DueValues.NewestPublished(series, BeganOn);
        var gaps = due.Missing.Where(month => month > newest.PlusMonths(-MonthsOfGapsToFill));

        // The newest consumer price index is always provisional.
        var isEstimated = series.Commodity is not null && due.Estimated.Contains(newest);
        return [.. isEstimated ? gaps.Append(newest).Order() : gaps];
    }

    private List<Tariff> OwnTariffsToConfirm()
    {
        var horizon = today.PlusDays(DaysOfWarning);
        var marketThen = new Engine.Tariffs.Catalogue([
            .. data.Tariffs.Select(tariff => tariff with { ConfirmedOn = horizon }),
        ]);
        return
        [
            .. data
                .Tariffs.Where(tariff => seller.Sells(tariff) && !tariff.IsRetiredFor(Start))
                .Where(tariff => IsStale(tariff) || Lapses(tariff))
                .OrderByDescending(IsStale),
        ];

        bool IsStale(Tariff tariff) =>
            !data.Catalogue.IsCurrent(tariff, LocalDate.Max(Start, tariff.Sheets[0].ValidFrom));

        // A fixed price always lapses within 60 days, so one confirmation a round must do.
        bool Lapses(Tariff tariff) =>
            tariff.ConfirmedOn < BeganOn && tariff.RetiredOn is null && !marketThen.IsCurrent(tariff, horizon);
    }

    private bool IsNeeded(IndexSeries series) =>
        series.IsLead || IndexFacts.TariffsUsing(series, data).Any(tariff => data.Catalogue.IsCurrent(tariff, Start));

    private bool IsListTooOld(Commodity commodity) =>
        data.Catalogue.MarketDateOf(commodity) < BeganOn.PlusDays(-DaysAListMayBeOld);

    /// <summary>
    /// Whether the rate runs out before the next round, or only a draft is known for the time until then.
    /// </summary>
    private bool NeedsNewRate(Charge[] timeline)
    {
        var runsOut = timeline[^1].ValidTo < NextOn;
        var draftBegins = timeline.Any(row =>
            row.Basis != Basis.Published && row.ValidFrom > BeganOn && row.ValidFrom <= NextOn
        );
        return runsOut || draftBegins;
    }
}
