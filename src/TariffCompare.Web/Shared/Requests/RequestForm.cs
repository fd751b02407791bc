using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Requests;
using TariffCompare.Files.Typing;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Shared.Requests;

/// <summary>
/// Reads a household's typed inputs: the <see cref="RequestFields"/>, and the few that only pages have.
/// </summary>
internal static class RequestForm
{
    public const string Period = "period";
    public const string HideUnconfirmed = "hideUnconfirmed";

    /// <summary>How the household knows its consumption.</summary>
    public const string UsageSource = "usage.source";

    public static Commodity CommodityOf(Form form) => form.OneOf<Commodity>(RequestFields.Commodity) ?? Commodity.Gas;

    public static string PostcodeOf(Form form) => TypedPostcode.Read(form.MeaningOf(RequestFields.Postcode));

    public static bool HidesUnconfirmed(Form form) => form.Flag(HideUnconfirmed) ?? false;

    /// <summary>Like the file's months, its hours only count while no other source is chosen.</summary>
    public static List<OwnMonth> OwnHoursOf(Form form)
    {
        var isFromFile = form.Text(UsageSource)?.ToLowerInvariant() is null or "file";
        return isFromFile && CommodityOf(form) == Commodity.Electricity ? OwnHours.Read(form) : [];
    }

    public static Ranking RankingOf(Form form)
    {
        var hasOwnDates = form.HasAny(RequestFields.Start, RequestFields.Months);
        return form.OneOf<Ranking>(Period) ?? (hasOwnDates ? Ranking.Custom : Ranking.Ahead);
    }

    /// <summary>A typical home in Linz.</summary>
    public static void SuggestDefaults(Form form)
    {
        form.Suggest(RequestFields.Commodity, Choice.ValueOf(Commodity.Gas));
        form.Suggest(RequestFields.Postcode, "4020");
        form.Suggest(RequestFields.AnnualKwh, CommodityOf(form) == Commodity.Gas ? "15000" : "3500");
    }

    /// <summary>The request for the ranked period; null if a field is wrong, which then has its message.</summary>
    /// <param name="measured">What the household's own measurements gave, if it has any.</param>
    /// <param name="readsOwnPrices">False for a caller that reads the current contract in its own way.</param>
    public static ComparisonRequest? Read(
        Form form,
        MeasuredYear? measured,
        LocalDate today,
        ReferenceData data,
        bool readsOwnPrices = true
    )
    {
        form.Require(RequestFields.Postcode, RequestFields.AnnualKwh);
        var ranking = RankingOf(form);
        var source = new FormSource(form, ranking) { ReadsOwnPrices = readsOwnPrices };
        var typed = RequestFields.Read(source, StartOf(ranking, today));
        var request = typed with
        {
            MeasuredMonths = measured?.Measured is { Count: > 0 } months ? months : null,
            SignedOn = typed.SignedOn ?? SigningFor(typed.Start, today),
        };
        foreach (var problem in RequestRules.Check(request, data))
        {
            form.Refuse(problem.Field, Reasons.For(problem));
        }

        return form.IsValid ? request : null;
    }

    /// <summary>The same household for one of the two standard periods.</summary>
    public static ComparisonRequest For(this ComparisonRequest request, Ranking period, LocalDate today)
    {
        var start = StartOf(period, today);
        return request with
        {
            Start = start,
            Months = 12,
            SignedOn = SigningFor(start, today),
            MarketChangePercent = period == Ranking.Back ? 0 : request.MarketChangePercent,
        };
    }

    private static LocalDate StartOf(Ranking period, LocalDate today) =>
        period == Ranking.Back ? today.With(DateAdjusters.StartOfMonth).PlusMonths(-12) : today.FirstOfNextMonth();

    // Someone who compares now would sign now.
    private static LocalDate SigningFor(LocalDate start, LocalDate today) => LocalDate.Min(today, start);
}
