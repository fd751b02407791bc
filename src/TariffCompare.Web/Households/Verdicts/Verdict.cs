using TariffCompare.Engine.Exploring;
using TariffCompare.Web.Households.Inputs;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Requests;

namespace TariffCompare.Web.Households.Verdicts;

/// <summary>Whether a household should stay or switch, as far as the age of the prices allows to say.</summary>
public sealed class Verdict
{
    internal Verdict(Form form, HouseholdInputs inputs, LocalDate today, ReferenceData data)
    {
        Form = Form.Of(form.Texts);
        Inputs = inputs;
        Today = today;
        Data = data;
        Period = new PricedPeriod(RequestForm.RankingOf(form), Comparison.Of(inputs.Request!, data));
        Age = MarketAges.Of(Advice.MarketDate, today);
        Own = Comparison.Find(Tariff.OwnContractId);
        Best = IsSnapshot ? null : Advice.Best;
    }

    /// <summary>A copy of what was typed, for links.</summary>
    public Form Form { get; }

    public HouseholdInputs Inputs { get; }

    public LocalDate Today { get; }

    public ReferenceData Data { get; }

    public PricedPeriod Period { get; }

    public Comparison Comparison => Period.Comparison;

    public ComparisonRequest Request => Comparison.Request;

    public Advice Advice => Comparison.Advice;

    /// <summary>Whether the prices are too old to name a winner, a saving or a rank.</summary>
    public bool IsSnapshot => Age == MarketAge.Outdated;

    /// <summary>Whether the period has begun, so that there is nothing left to decide.</summary>
    public bool LooksBack => Request.Start < Today;

    public Offer? Own { get; }

    /// <summary>Null if no offer is current, and in a snapshot.</summary>
    public Offer? Best { get; }

    /// <summary>What the household should have: the best offer, or its own contract.</summary>
    public Offer? Winner => Best is not null && Advice.Action == AdviceAction.Stay ? Own : Best;

    /// <summary>The best guaranteed price, if the household is sent to an offer without one.</summary>
    public Offer? Guaranteed => RecommendsAnOffer && Advice.Guaranteed != Best ? Advice.Guaranteed : null;

    /// <summary>The winner if prices settle, if that is another. It is priced in that scenario.</summary>
    public Offer? IfSettled => Settled.Winner;

    public bool RecommendsAnOffer => Best is not null && Winner == Best && !LooksBack;

    internal MarketAge Age { get; }

    // Only some pages ask, and the answer may be null.
    private SettledWinner Settled =>
        field ??= new SettledWinner(Best is null || LooksBack ? null : SettledMarket.OtherWinner(Comparison));

    /// <summary>
    /// How much less an offer costs than the own contract; negative if more. Null without an own contract, and for a
    /// price that may no longer hold.
    /// </summary>
    public decimal? SavingOf(Offer offer) =>
        offer.Standing == Standing.Current && !IsSnapshot ? Own?.CostAbove(offer) : null;

    public bool IsWorthSwitchingTo(Offer offer) => SavingOf(offer) >= Advice.LeastSaving;

    /// <summary>Whether it is the own contract, and its prices were worked out of one amount.</summary>
    public bool IsWorkedOut(Offer offer) => offer.IsOwnContract && Inputs.Contract.Way == OwnWay.Amount;

    public Basis BasisOf(Offer offer) => IsWorkedOut(offer) ? offer.Basis.And(Basis.Estimated) : offer.Basis;

    public string LinkTo(Offer offer) => Form.LinkTo($"offer/{Uri.EscapeDataString(offer.Tariff.Id)}");

    private sealed record SettledWinner(Offer? Winner);
}
