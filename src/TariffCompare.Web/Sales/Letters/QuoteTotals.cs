namespace TariffCompare.Web.Sales.Letters;

/// <summary>The first year of all of a quote's commodities together.</summary>
/// <param name="Saving">Null unless the current contract of each is known.</param>
internal sealed record QuoteTotals(decimal TotalGross, decimal? Saving, Basis Basis)
{
    public static QuoteTotals Of(IReadOnlyList<Proposal> proposals)
    {
        var knowsAllContracts = proposals.All(proposal => proposal.Saving is not null);
        return new QuoteTotals(
            TotalGross: proposals.Sum(proposal => proposal.Offer.Amounts.TotalGross),
            Saving: knowsAllContracts ? proposals.Sum(proposal => proposal.Saving) : null,
            Basis: proposals.Max(proposal => proposal.Offer.Basis)
        );
    }
}
