using TariffCompare.Engine.Tariffs.Strategies;
using TariffCompare.Store.Quotes;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>Words the letter around a quote's offers, in the current language.</summary>
internal static class LetterText
{
    public static QuoteLetter Of(IReadOnlyList<Proposal> proposals, SellerOptions seller)
    {
        var floats = proposals.Any(proposal => proposal.Offer.Sheet.Pricing is Floater);
        var sender = Letterhead(seller, proposals[0].Offer.Tariff);
        return new(
            sender,
            T(
                "Cover.Subject",
                Show.List(proposals.Select(proposal => Names.Of(proposal.Request.Commodity).ToLowerIfEnglish()))
            ),
            [T("Cover.Greeting"), T("Cover.Opening")],
            [.. proposals.Select(OfferText.Of)],
            [
                .. proposals.Count > 1 ? [Together(proposals)] : Array.Empty<string>(),
                T(floats ? "Cover.ClosingFloater" : "Cover.Closing"),
                $"{T("Cover.Regards")}\n{sender.Name}",
            ],
            [.. Notes(proposals, seller).Where(note => note.Text.Length > 0)],
            new(T("Cover.RiskTitle"), T(floats ? "Cover.FloaterRisk" : "Cover.OtherRisk")),
            T(floats ? "Cover.FloaterConsent" : "Cover.OtherConsent")
        );
    }

    public static string Together(IReadOnlyList<Proposal> proposals)
    {
        var total = T("Cover.Together", Show.Euros(proposals.Sum(proposal => proposal.Offer.Amounts.TotalGross)));
        return proposals.All(proposal => proposal.Detail.Instalment is not null)
            ? $"{total} {T("Cover.InstalmentsTogether", Show.Euros(proposals.Sum(proposal => proposal.Detail.Instalment!.Gross)))}"
            : total;
    }

    private static string ToLowerIfEnglish(this string noun) => Languages.IsEnglish ? noun.ToLowerInvariant() : noun;

    // Until the seller is configured, the sheet says who sells the tariff.
    private static Letterhead Letterhead(SellerOptions seller, Tariff tariff)
    {
        var from = string.IsNullOrWhiteSpace(seller.Name)
            ? tariff.SalesPartner ?? tariff.Supplier
            : new()
            {
                Name = seller.Name,
                Address = seller.Address,
                Phone = seller.Phone,
                Email = seller.Email,
                Website = seller.Website,
            };
        return new(
            from.Name,
            (from.Address ?? "").Trim().ReplaceLineEndings(", "),
            Given(from.Phone, from.Email, from.Website),
            Given(seller.Register, seller.VatId)
        );

        static string[] Given(params string?[] lines) =>
            [.. lines.OfType<string>().Where(line => !string.IsNullOrWhiteSpace(line))];
    }

    private static IEnumerable<LetterFact> Notes(IReadOnlyList<Proposal> proposals, SellerOptions seller)
    {
        var hasOnePackage =
            proposals.Count > 1
            && proposals.Any(proposal => proposal.Offer.BonusPackage is not null)
            && proposals.Any(proposal => proposal.Offer.Sheet.Discount is not null);
        yield return new(T("Cover.BothContracts"), hasOnePackage ? T("Cover.BothContractsText") : "");
        var caveats = proposals
            .SelectMany(proposal => proposal.Comparison.Caveats)
            .Distinct()
            .Select(caveat => T($"Reasons.Caveat.{caveat}"));
        yield return new(
            T("Cover.Assumptions"),
            string.Join(' ', [T("Cover.AssumptionsText"), .. caveats, T("Cover.NotIncluded")])
        );
        yield return new(
            T("Cover.SellersTerms"),
            (
                (
                    Languages.IsEnglish && !string.IsNullOrWhiteSpace(seller.QuoteTermsInEnglish)
                        ? seller.QuoteTermsInEnglish
                        : seller.QuoteTerms
                ) ?? ""
            ).Trim()
        );
    }
}
