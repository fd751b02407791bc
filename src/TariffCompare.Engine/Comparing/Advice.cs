namespace TariffCompare.Engine.Comparing;

public enum AdviceAction
{
    /// <summary>No offer is current.</summary>
    None,

    /// <summary>There is no own contract to compare with.</summary>
    Choose,
    Switch,
    Stay,
}

/// <summary>Whether to stay or switch. Only current offers count.</summary>
public sealed class Advice
{
    internal const decimal LeastSaving = 30;
    internal const int LeastGuaranteeMonths = 12;

    /// <param name="ranked">Best first.</param>
    internal Advice(IReadOnlyList<Offer> ranked, LocalDate? marketDate)
    {
        var current = ranked.Where(offer => offer.Standing == Standing.Current).ToList();
        var own = ranked.FirstOrDefault(offer => offer.Standing == Standing.Own);
        Best = current.FirstOrDefault();
        Guaranteed = current.Find(offer => offer.Sheet.Pricing.GuaranteedMonths >= LeastGuaranteeMonths);
        SavingGross = Best is null ? null : own?.CostAbove(Best);
        CurrentOffers = current.Count;
        MarketDate = marketDate;
        Action = Decide();
    }

    public AdviceAction Action { get; }

    public Offer? Best { get; }

    /// <summary>The best offer whose price is known to be guaranteed for a year or more.</summary>
    public Offer? Guaranteed { get; }

    /// <summary>
    /// The own contract's cost less the best offer's, after perks; negative if the own one is cheaper.
    /// </summary>
    public decimal? SavingGross { get; }

    public int CurrentOffers { get; }

    /// <summary>The tenth newest confirmation among the commodity's tariffs; null with fewer than ten.</summary>
    public LocalDate? MarketDate { get; }

    private AdviceAction Decide()
    {
        if (Best is null)
        {
            return AdviceAction.None;
        }

        if (SavingGross is null)
        {
            return AdviceAction.Choose;
        }

        return SavingGross >= LeastSaving ? AdviceAction.Switch : AdviceAction.Stay;
    }
}
