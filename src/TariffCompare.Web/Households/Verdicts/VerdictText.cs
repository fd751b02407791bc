using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Households.Verdicts;

/// <summary>A verdict in words.</summary>
internal static class VerdictText
{
    /// <summary>The verdict in one sentence.</summary>
    public static string Headline(Verdict verdict)
    {
        if (verdict.Comparison.Household.IsInKleinwalsertal)
        {
            return Reasons.For(new InKleinwalsertal());
        }

        if (verdict.IsSnapshot)
        {
            return T("Verdict.Snapshot", Show.Day(verdict.Advice.MarketDate!.Value));
        }

        if (verdict.Best is not { } best)
        {
            return T("Verdict.None");
        }

        var name = OfferWords.Name(best);
        var period = verdict.Period;
        if (verdict.LooksBack)
        {
            return T("Verdict.Past", Show.Day(verdict.Request.Start), name, period.Cost(best.Amounts.TotalGross));
        }

        if (verdict.SavingOf(best) is not { } saving)
        {
            return T("Verdict.Choose", name, period.Cost(best.Amounts.TotalGross));
        }

        if (verdict.Advice.Action == AdviceAction.Switch)
        {
            return T("Verdict.Switch", name, OfferWords.Euros(saving), period.Length);
        }

        return saving >= 1 ? T("Verdict.Stay", period.Cost(saving)) : T("Verdict.StayCheapest");
    }

    /// <summary>The weakest basis of the figures in the headline.</summary>
    public static Basis BasisOf(Verdict verdict)
    {
        if (verdict.Best is not { } best)
        {
            return Basis.Published;
        }

        return verdict.Own is { } own ? best.Basis.And(verdict.BasisOf(own)) : best.Basis;
    }

    /// <summary>"€590 less", against the own contract; null where no saving may be claimed.</summary>
    public static string? Saving(Verdict verdict, Offer offer) =>
        verdict.SavingOf(offer) switch
        {
            null => null,
            >= 1 and var less => T("Verdict.Less", OfferWords.Euros(less)),
            <= -1 and var more => T("Verdict.More", OfferWords.Euros(Math.Abs(more))),
            _ => T("Verdict.Same"),
        };

    /// <summary>What was priced, in few words.</summary>
    public static string Scope(Verdict verdict)
    {
        var request = verdict.Request;
        var scope = T(
            "Verdict.Scope",
            Show.Kwh(request.AnnualKwh),
            Names.Of(request.Commodity),
            Show.Day(request.Start)
        );
        return verdict.Period.ChosenAssumption is { } assumption ? $"{scope}, {assumption}." : $"{scope}.";
    }
}
