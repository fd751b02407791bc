namespace TariffCompare.Web.Sales.Letters;

/// <summary>
/// Where a proposed offer stands among the current ones. An outdated market gives no rank and no rivals.
/// </summary>
internal sealed class MarketPlace
{
    private const int MostRivals = 3;

    /// <param name="market">The same customer's comparison of all tariffs.</param>
    public MarketPlace(Offer proposed, Comparison market, LocalDate today)
    {
        MarketDate = market.MarketDate;
        CurrentOffers = market.Advice.CurrentOffers;
        var namesRanks = MarketAges.Of(MarketDate, today) != MarketAge.Outdated;
        Rank = namesRanks && market.Find(proposed.Tariff.Id) is { } same ? market.RankOf(same) : null;

        var rivals = namesRanks ? market.With(Standing.Current).Take(MostRivals) : [];
        Cheaper = [.. market.With(Standing.Own).Concat(rivals).Where(other => proposed.CostAbove(other) > 0)];
        AgeNote = Reasons.ForAge(MarketDate, today);
    }

    public LocalDate? MarketDate { get; }

    public int CurrentOffers { get; }

    /// <summary>From 1; null for an offer that is not current.</summary>
    public int? Rank { get; }

    /// <summary>
    /// The customer's contract and the three best current offers, as far as they cost less after perks.
    /// </summary>
    public IReadOnlyList<Offer> Cheaper { get; }

    /// <summary>Null while the market is fresh.</summary>
    public string? AgeNote { get; }
}
