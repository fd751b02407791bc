namespace TariffCompare.Web.Sales.Letters;

/// <summary>An offer under both assumptions about exchange prices.</summary>
/// <param name="Rank">Among the current offers if prices stay; null for any other.</param>
/// <param name="Settled">Null if it cannot be priced that way.</param>
internal sealed record Contender(Offer Offer, int? Rank, Offer? Settled);

/// <summary>
/// Where a proposed offer stands among the current ones. An outdated market gives no rank and no rivals.
/// </summary>
internal sealed class MarketPlace
{
    private const int MostRivals = 3;

    public MarketPlace(Proposal proposal, LocalDate today)
    {
        var market = Comparison.Of(proposal.Request with { Tariffs = null }, proposal.Data);
        MarketDate = market.MarketDate;
        CurrentOffers = market.Advice.CurrentOffers;
        AgeNote = Reasons.ForAge(MarketDate, today);

        var namesRanks = MarketAges.Of(MarketDate, today) != MarketAge.Outdated;
        var ranked = namesRanks ? market.With(Standing.Current).ToList() : [];
        var rivals = ranked.Where(offer => !proposal.Seller.Sells(offer.Tariff)).Take(MostRivals).ToList();
        var same = ranked.Find(offer => offer.Tariff.Id == proposal.Offer.Tariff.Id);

        var settled = IfSettled(proposal, rivals);
        Proposed = new Contender(
            proposal.Offer,
            same is null ? null : market.RankOf(same),
            ProposedIfSettled(proposal)
        );
        Own = market.With(Standing.Own).Select(ContenderOf).SingleOrDefault();
        Rivals = rivals.ConvertAll(ContenderOf);

        Contender ContenderOf(Offer offer) => new(offer, market.RankOf(offer), settled.Find(offer.Tariff.Id));
    }

    public LocalDate? MarketDate { get; }

    public int CurrentOffers { get; }

    public Contender Proposed { get; }

    /// <summary>The customer's contract; null if it is not known.</summary>
    public Contender? Own { get; }

    /// <summary>The three best current offers of other sellers, whether cheaper or dearer.</summary>
    public IReadOnlyList<Contender> Rivals { get; }

    /// <summary>Null while the market is fresh.</summary>
    public string? AgeNote { get; }

    private static Comparison IfSettled(Proposal proposal, List<Offer> rivals)
    {
        string[] tariffs = [proposal.Offer.Tariff.Id, .. rivals.Select(rival => rival.Tariff.Id)];
        return Comparison.Of(proposal.Request with { Scenario = Scenario.Settle, Tariffs = tariffs }, proposal.Data);
    }

    // The customer keeps the quoted package, even if another would be worth more at lower prices.
    private static Offer? ProposedIfSettled(Proposal proposal)
    {
        var offer = proposal.Offer;
        var request = proposal.Request with
        {
            Scenario = Scenario.Settle,
            Tariffs = [offer.Tariff.Id],
            BonusPackage = offer.BonusPackage?.Id,
        };
        return Comparison.Of(request, proposal.Data).Find(offer.Tariff.Id);
    }
}
