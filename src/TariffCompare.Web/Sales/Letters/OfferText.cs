using TariffCompare.Engine.Billing;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>Words one offer's figures, for the letter and for the desk.</summary>
internal static class OfferText
{
    /// <param name="sharesPageOne">Beside another offer, it leaves to the small print what that says anyway.</param>
    public static LetterOffer Of(Proposal proposal, bool sharesPageOne)
    {
        var namesBasicSupply = proposal.Offer.Sheet.Terms.IsBasicSupply && !sharesPageOne;
        LetterFact[] highlights =
        [
            new(T("Cover.Comparison"), $"{AgainstContract(proposal)} {LookBack(proposal)}".Trim()),
            new(T("Cover.Advantages"), sharesPageOne ? AdvantagesInBrief(proposal) : AdvantagesAsList(proposal)),
            new(T("Outlook.Likely"), Range(proposal)),
            new(T("Cover.BasicSupply"), namesBasicSupply ? T("Sheet.BasicSupply") : ""),
        ];
        return new LetterOffer(
            Title: $"{Names.Of(proposal.Request.Commodity)}: {proposal.Offer.Tariff.Name}",
            Scope: Scope(proposal),
            Figures: Figures(proposal),
            Highlights: [.. highlights.Where(fact => fact.Text.Length > 0)],
            Bill: BillText.Of(proposal.Detail.Statement.Years[0]),
            Chart: Chart(proposal),
            Terms: [.. TermsText.Of(proposal).Where(fact => fact.Text.Length > 0)]
        );
    }

    public static IReadOnlyList<LetterFigure> Figures(Proposal proposal)
    {
        LetterFigure?[] figures =
        [
            FirstYear(proposal.Offer),
            proposal.Saving is { } saving ? Saving(saving, proposal.Offer.Basis) : null,
            proposal.Detail.Instalment is { } instalment ? Monthly(instalment) : null,
            FirstPrice(proposal.Offer.Months[0]),
        ];
        return [.. figures.OfType<LetterFigure>()];
    }

    /// <summary>Against the current contract; empty without one, or for a price that has no past.</summary>
    public static string LookBack(Proposal proposal)
    {
        if (proposal.Saving is null || !proposal.HasPast)
        {
            return "";
        }

        var tariff = proposal.Offer.Tariff;
        if (proposal.PastSaving is not { } saved)
        {
            var reasons = proposal.Past.Excluded.Where(excluded => excluded.Tariff == tariff).Select(Reasons.For);
            return T("Cover.NoLookBack", string.Join(' ', reasons));
        }

        var amount = Show.Marked(Show.Euros(Math.Abs(saved)), proposal.Past.Find(tariff.Id)!.Basis);
        return T(saved >= 0 ? "Cover.Saved" : "Cover.CostMore", amount, Show.Days(proposal.Past.Days));
    }

    /// <summary>The total's likely range, or why there is none. Empty for a total that cannot change.</summary>
    public static string Range(Proposal proposal)
    {
        var outlook = proposal.Outlook;
        if (!outlook.HasRange)
        {
            return string.Join(' ', outlook.Caveats.Select(caveat => T($"Outlook.Caveat.{caveat}")));
        }

        if (outlook.Offers is [{ TotalGross: var range }] && range.Low != range.High)
        {
            return T("Cover.Range", Show.Euros(range.Low, 0), Show.Euros(range.High, 0));
        }

        return "";
    }

    private static string Scope(Proposal proposal)
    {
        var request = proposal.Request;
        var isEstimated = proposal.Measurements is { IsRough: true } or { Year.IsScaled: true };
        var kwh = Show.Marked(Show.Kwh(request.AnnualKwh), isEstimated ? Basis.Estimated : Basis.Published);
        var debit = T(request.DirectDebit ? "Cover.WithDirectDebit" : "Cover.NoDirectDebit");
        var invoice = T(request.EInvoice ? "Cover.WithEInvoice" : "Cover.NoEInvoice");
        var days = Show.Days(proposal.Comparison.Days);
        return T("Cover.Scope", kwh, days, proposal.Comparison.NetworkArea, $"{debit}, {invoice}");
    }

    private static LetterFigure FirstYear(Offer offer)
    {
        var note = Marked(offer.Basis, T("Offer.Net", Show.Euros(offer.Amounts.TotalNet)));
        return new LetterFigure(T("Cover.FirstYear"), Show.Euros(offer.Amounts.TotalGross), note);
    }

    private static LetterFigure Saving(decimal saving, Basis basis)
    {
        var name = T(saving >= 0 ? "Cover.Saving" : "Cover.ExtraCost");
        return new LetterFigure(name, Show.Euros(Math.Abs(saving)), Marked(basis, T("Cover.AgainstContract")));
    }

    private static LetterFigure Monthly(Instalment instalment)
    {
        var note = Marked(instalment.Basis, T($"Offer.InstalmentRule.{instalment.Rule}"));
        return new LetterFigure(T("Offer.Instalment"), Show.Euros(instalment.Gross), note);
    }

    private static LetterFigure FirstPrice(OfferMonth first)
    {
        var name = T("Cover.FirstPrice", Show.ShortMonth(first.Month));
        var note = Marked(first.Basis, T("Offer.Net", Show.Price(first.WorkPrice)));
        return new LetterFigure(name, Show.Price(first.GrossWorkPrice(), 2), note);
    }

    private static string Marked(Basis basis, string note) =>
        basis == Basis.Published ? note : $"{Names.Of(basis)}; {note}";

    private static string AgainstContract(Proposal proposal)
    {
        if (proposal is not { Saving: { } saving, Request.OwnContract: { } own })
        {
            return "";
        }

        return T(
            saving >= 0 ? "Cover.Saves" : "Cover.CostsMore",
            Show.Euros(Math.Abs(saving)),
            Show.Price(own.GrossWorkPrice(), 2),
            Show.Euros(own.GrossBaseFee())
        );
    }

    private static string AdvantagesInBrief(Proposal proposal)
    {
        var sentences = Advantages.Of(proposal).Select(advantage => $"{advantage}.");
        return string.Join(' ', sentences.Concat(PackageWorth(proposal)));
    }

    private static string AdvantagesAsList(Proposal proposal)
    {
        var items = Advantages.WithOtherPackages(proposal).Select(advantage => $"• {advantage}");
        return string.Join('\n', items.Append(string.Join(' ', PackageWorth(proposal)))).TrimEnd();
    }

    private static IEnumerable<string> PackageWorth(Proposal proposal)
    {
        var worth = proposal.QuotedPackage;
        string?[] sentences =
        [
            worth?.OffTheBill > 0 ? T("Cover.PackageOff", Show.Euros(worth.OffTheBill)) : null,
            worth?.Perks > 0 ? T("Cover.PackagePerks", Show.Euros(worth.Perks)) : null,
        ];
        return sentences.OfType<string>();
    }

    private static LetterChart Chart(Proposal proposal)
    {
        var ranges = proposal.Outlook.HasRange
            ? proposal.Outlook.Offers[0].WorkPrices.ToDictionary(month => month.Month, month => month.Range)
            : [];
        var before = proposal.MonthsBefore().ToList();
        var months = before.Concat(proposal.Offer.Months);
        var note = T(
            before.Count > 0 ? "Cover.ChartNote" : "Cover.ChartStart",
            Show.Month(proposal.Offer.Months[0].Month)
        );
        return new LetterChart(
            T("Compare.PricesTitle"),
            T("Compare.PricesUnit"),
            note,
            [.. months.Select(month => PriceOf(month, ranges))]
        );
    }

    private static LetterPrice PriceOf(OfferMonth month, Dictionary<YearMonth, LikelyRange> netRanges)
    {
        var price = Rounding.ToPrice(month.GrossWorkPrice());
        var basis = Choice.ValueOf(month.Basis);
        if (!netRanges.TryGetValue(month.Month, out var net))
        {
            return new LetterPrice(month.Month, price, basis, Low: null, High: null);
        }

        var range = net.Gross();
        return new LetterPrice(month.Month, price, basis, Rounding.ToPrice(range.Low), Rounding.ToPrice(range.High));
    }
}
