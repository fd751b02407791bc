using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>Words the letter around a quote's offers, in the current language.</summary>
internal static class LetterText
{
    public static QuoteLetter Of(IReadOnlyList<Proposal> proposals, SellerOptions seller, Signing signing)
    {
        var floats = proposals.Any(proposal => proposal.Offer.Sheet.Floats);
        var sender = Letterhead(seller, proposals[0], signing);
        var commodities = proposals.Select(proposal => Names.Of(proposal.Request.Commodity).ToLowerIfEnglish());
        string?[] closing =
        [
            proposals.Count > 1 ? Together(proposals) : null,
            T(floats ? "Cover.ClosingFloater" : "Cover.Closing"),
            $"{T("Cover.Regards")}\n{string.Join(", ", Given(signing.Person.Name, sender.Name))}",
        ];
        return new QuoteLetter(
            Sender: sender,
            Subject: T("Cover.Subject", Show.List(commodities)),
            Opening: [T("Cover.Greeting"), Opening(proposals)],
            Offers: [.. proposals.Select(proposal => OfferText.Of(proposal, sharesPageOne: proposals.Count > 1))],
            Closing: [.. closing.OfType<string>()],
            Notes: [.. Notes(proposals, seller).Where(note => note.Text.Length > 0)],
            Risk: new LetterFact(T("Cover.RiskTitle"), T(floats ? "Cover.FloaterRisk" : "Cover.OtherRisk")),
            Consent: T(floats ? "Cover.FloaterConsent" : "Cover.OtherConsent")
        );
    }

    private static string Together(IReadOnlyList<Proposal> proposals)
    {
        var total = T("Cover.Together", Show.Euros(QuoteTotals.Of(proposals).TotalGross));
        if (proposals.Any(proposal => proposal.Detail.Instalment is null))
        {
            return total;
        }

        var instalments = proposals.Sum(proposal => proposal.Detail.Instalment!.Gross);
        return $"{total} {T("Cover.InstalmentsTogether", Show.Euros(instalments))}";
    }

    private static string Opening(IReadOnlyList<Proposal> proposals)
    {
        var dearer = proposals
            .Where(proposal => proposal.Saving < 0)
            .Select(proposal => Names.Of(proposal.Request.Commodity).ToLowerIfEnglish())
            .ToList();
        string?[] sentences =
        [
            T("Cover.Thanks"),
            dearer.Count > 0 ? T("Cover.Dearer", Show.List(dearer)) : null,
            T("Cover.Opening"),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static string ToLowerIfEnglish(this string noun) => Languages.IsEnglish ? noun.ToLowerInvariant() : noun;

    private static Letterhead Letterhead(SellerOptions seller, Proposal proposal, Signing signing)
    {
        var sender = Sender(seller, proposal);
        var address = (sender.Address ?? "").Trim().ReplaceLineEndings(", ");
        var contact = Given(sender.Phone, sender.Email, sender.Website);
        return new Letterhead(sender.Name, address, contact, Legal: Given(seller.Register, seller.VatId))
        {
            Person = WhomToCall(signing.Person, sender),
            Logo = signing.LogoKey,
        };
    }

    // The company stands in for what the member of staff has not set. Their login is never printed.
    private static LetterPerson WhomToCall(StaffContact person, Contact company)
    {
        var name = person.Name.Length > 0 ? person.Name : company.Name;
        var phone = person.Phone.Length > 0 ? person.Phone : company.Phone;
        return new LetterPerson(name, phone ?? "");
    }

    private static Contact Sender(SellerOptions seller, Proposal proposal)
    {
        // Until the seller is configured, the sheet says who sells the tariff.
        if (string.IsNullOrWhiteSpace(seller.Name))
        {
            return proposal.SoldBy;
        }

        return new Contact
        {
            Name = seller.Name,
            Address = seller.Address,
            Phone = seller.Phone,
            Email = seller.Email,
            Website = seller.Website,
        };
    }

    private static string[] Given(params string?[] lines) =>
        [.. lines.OfType<string>().Where(line => !string.IsNullOrWhiteSpace(line))];

    private static string[] NotIncluded(IReadOnlyList<Proposal> proposals)
    {
        var electricity = proposals.FirstOrDefault(proposal => proposal.Request.Commodity == Commodity.Electricity);
        if (electricity is null)
        {
            return [T("Cover.NotIncluded.Gas")];
        }

        var always = T("Cover.NotIncluded.Electricity");
        return electricity.Request.QuarterHourMetering ? [always] : [always, T("Cover.NotIncluded.OffPeak")];
    }

    private static LetterFact[] Notes(IReadOnlyList<Proposal> proposals, SellerOptions seller)
    {
        var hasOnePackage =
            proposals.Count > 1
            && proposals.Any(proposal => proposal.Offer.BonusPackage is not null)
            && proposals.Any(proposal => proposal.Offer.Sheet.Discount is not null);
        var caveats = proposals
            .SelectMany(proposal => proposal.Comparison.Caveats)
            .Distinct()
            .Select(caveat => T($"Reasons.Caveat.{caveat}"));
        var assumptions = string.Join(' ', [T("Cover.AssumptionsText"), .. caveats, .. NotIncluded(proposals)]);
        return
        [
            new LetterFact(T("Cover.BothContracts"), hasOnePackage ? T("Cover.BothContractsText") : ""),
            new LetterFact(T("Cover.Assumptions"), assumptions),
            new LetterFact(T("Cover.SellersTerms"), SellersTerms(seller)),
        ];
    }

    private static string SellersTerms(SellerOptions seller)
    {
        var inEnglish = Languages.IsEnglish && !string.IsNullOrWhiteSpace(seller.QuoteTermsInEnglish);
        var terms = inEnglish ? seller.QuoteTermsInEnglish : seller.QuoteTerms;
        return terms?.Trim() ?? "";
    }
}
