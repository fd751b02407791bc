using TariffCompare.Engine.Exploring;
using TariffCompare.Web.Households.Verdicts;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Offers;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.Questions;

/// <summary>Whether a spot tariff would have paid in the last twelve months, in words.</summary>
public sealed class SpotAnswer
{
    public const string MovedField = "spot.moved";

    private static readonly int[] MovedPercents = [0, 10, 20, 30];

    private readonly PricedPeriod ahead;

    /// <param name="form">Gets a message if the moved share is none of the choices.</param>
    internal SpotAnswer(Verdict verdict, Form form)
    {
        var nextYear = Comparison.Of(verdict.Request.For(Ranking.Ahead, verdict.Today), verdict.Data);
        ahead = new PricedPeriod(Ranking.Ahead, nextYear);
        Year = new SpotYear(nextYear, verdict.Request.For(Ranking.Back, verdict.Today).Start);

        var ownHours = RequestForm.OwnHoursOf(form);
        HasOwnHours = ownHours.Count > 0;
        if (MovedPercentIn(form) is > 0 and var percent && Year.Spot is not null)
        {
            var inCheapestHours = ownHours.ToDictionary(month => month.Month, month => month.InCheapestHours);
            Moved = Year.Moving(percent / 100m, inCheapestHours);
        }
    }

    internal static IReadOnlyList<Choice> MovedChoices =>
        [.. MovedPercents.Select(percent => new Choice(percent == 0 ? "" : $"{percent}", Show.Percent(percent)))];

    internal SpotYear Year { get; }

    internal bool HasOwnHours { get; }

    /// <summary>Null while nothing is moved.</summary>
    internal MovedYear? Moved { get; }

    internal Basis Basis => Spot.Basis.And(Year.Rival?.Basis ?? Basis.Published);

    internal Offer SpotAhead => ahead.Comparison.Find(Spot.Tariff.Id)!;

    private Offer Spot => Year.Spot!;

    internal string Headline()
    {
        var cost = Year.Saving is { } saving
            ? AgainstRival(saving)
            : T("Spot.About", OfferWords.Euros(Spot.CostAfterPerks));
        return T("Spot.Answer", cost);
    }

    /// <summary>The same two offers in the next twelve months, which may turn the answer round.</summary>
    internal string LookAhead()
    {
        var spot = SpotAhead;
        var rival = Year.Rival is { } past ? ahead.Comparison.Find(past.Tariff.Id) : null;
        var cost = rival is null
            ? T("Spot.About", OfferWords.Euros(spot.CostAfterPerks))
            : AgainstRival(rival.CostAbove(spot));
        return T("Spot.Ahead", ahead.Assumption, cost);
    }

    internal string MovedSentence()
    {
        var cost = Moved!.Saving is { } saving ? AgainstRival(saving) : T("Spot.About", OfferWords.Euros(Moved.Cost));
        return T("Spot.Moved", OfferWords.Euros(Moved.Gain), cost);
    }

    /// <summary>What the amounts rest on.</summary>
    internal IEnumerable<string> Caveats()
    {
        var months = Year.Months.ToList();
        var request = ahead.Comparison.Request;
        yield return T(
            "Spot.TodaysPrices",
            Show.Kwh(request.AnnualKwh),
            request.Postcode,
            Show.Month(months[0]),
            Show.Month(months[^1])
        );
        yield return Year.MonthsOnOwnHours switch
        {
            0 => T(HasOwnHours ? "Spot.OwnHoursUnpriced" : "Spot.OnStandard"),
            12 => T("Spot.OnOwnHours"),
            var own => T("Spot.OnBoth", Show.MonthCount(own)),
        };

        if (Year.UsesOtherYears)
        {
            yield return T("Spot.OtherYears");
        }

        if (Year.MonthsWithGaps.Select(Show.Month).ToList() is { Count: > 0 } gaps)
        {
            yield return T("Spot.Gaps", Show.Some(gaps, most: 2));
        }
    }

    private static int MovedPercentIn(Form form)
    {
        var percent = form.WholeNumber(MovedField) ?? 0;
        if (MovedPercents.Contains(percent))
        {
            return percent;
        }

        form.Refuse(MovedField, T("Reasons.OneOf", string.Join(", ", MovedPercents)));
        return 0;
    }

    private string AgainstRival(decimal saving)
    {
        var rival = T(Year.Rival!.IsOwnContract ? "Spot.OwnContract" : "Spot.BestFixed");
        var euros = Math.Abs(saving);
        if (euros < 1)
        {
            return T("Spot.Same", rival);
        }

        return T(saving > 0 ? "Spot.Less" : "Spot.More", OfferWords.Euros(euros), rival);
    }
}
