using TariffCompare.Engine.Billing;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>Words one offer's figures, for the letter and for the desk.</summary>
internal static class OfferText
{
    public static LetterOffer Of(Proposal proposal)
    {
        var request = proposal.Request;
        var kwh =
            Show.Kwh(request.AnnualKwh)
            + (
                proposal.Measurements is { IsRough: true } or { Year.IsScaled: true }
                    ? $" ({Names.Of(Basis.Estimated)})"
                    : ""
            );
        var payment =
            $"{T(request.DirectDebit ? "Cover.WithDirectDebit" : "Cover.NoDirectDebit")}, {T(request.EInvoice ? "Cover.WithEInvoice" : "Cover.NoEInvoice")}";
        LetterFact[] highlights =
        [
            new(T("Cover.Comparison"), string.Join(' ', Savings(proposal))),
            new(T("Outlook.Likely"), Range(proposal)),
            new(T("Request.Field.bonusPackage"), Package(proposal)),
            new(T("Cover.BasicSupply"), proposal.Offer.Sheet.Terms.IsBasicSupply ? T("Sheet.BasicSupply") : ""),
        ];
        return new(
            $"{Names.Of(request.Commodity)}: {proposal.Offer.Tariff.Name}",
            T("Cover.Scope", kwh, Show.Days(proposal.Comparison.Days), proposal.Comparison.NetworkArea, payment),
            Figures(proposal),
            [.. highlights.Where(fact => fact.Text.Length > 0)],
            Bill(proposal.Detail.Statement.Years[0]),
            Chart(proposal),
            [.. TermsText.Of(proposal).Where(fact => fact.Text.Length > 0)]
        );
    }

    public static IReadOnlyList<LetterFigure> Figures(Proposal proposal)
    {
        var (offer, first) = (proposal.Offer, proposal.Offer.Months[0]);
        List<LetterFigure> figures =
        [
            new(
                T("Cover.FirstYear"),
                Show.Euros(offer.Amounts.TotalGross),
                Marked(offer.Basis, T("Offer.Net", Show.Euros(offer.Amounts.TotalNet)))
            ),
        ];
        if (proposal.Detail.Instalment is { } instalment)
        {
            figures.Add(
                new(
                    T("Offer.Instalment"),
                    Show.Euros(instalment.Gross),
                    Marked(instalment.Basis, T($"Offer.InstalmentRule.{instalment.Rule}"))
                )
            );
        }

        figures.Add(
            new(
                T("Cover.FirstPrice", Show.ShortMonth(first.Month)),
                Show.Price(Vat.Add(first.WorkPrice), 2),
                Marked(first.Basis, T("Offer.Net", Show.Price(first.WorkPrice)))
            )
        );
        return figures;
    }

    /// <summary>Against the current contract, if prices stay and looking back; nothing without one.</summary>
    public static IEnumerable<string> Savings(Proposal proposal)
    {
        if (proposal is not { Saving: { } saving, Request.OwnContract: { } own })
        {
            return [];
        }

        var past = proposal.Past.Find(proposal.Offer.Tariff.Id);
        var ahead = T(
            saving >= 0 ? "Cover.Saves" : "Cover.CostsMore",
            Show.Euros(Math.Abs(saving)),
            Show.Price(Vat.Add(own.WorkPriceCtPerKwh), 2),
            Show.Euros(Vat.Add(own.BaseFeeEurPerYear))
        );
        var back = proposal.PastSaving is { } saved
            ? T(
                saved >= 0 ? "Cover.Saved" : "Cover.CostMore",
                Show.Euros(Math.Abs(saved)) + (past!.Basis == Basis.Published ? "" : $" ({Names.Of(past.Basis)})"),
                Show.Days(proposal.Past.Days)
            )
            : T(
                "Cover.NoLookBack",
                string.Join(
                    ' ',
                    proposal
                        .Past.Excluded.Where(excluded => excluded.Tariff == proposal.Offer.Tariff)
                        .Select(Reasons.For)
                )
            );
        return [ahead, back];
    }

    public static string Range(Proposal proposal) =>
        proposal.Outlook switch
        {
            { HasRange: false } outlook => string.Join(
                ' ',
                outlook.Caveats.Select(caveat => T($"Outlook.Caveat.{caveat}"))
            ),
            { Offers: [{ TotalGross: var range }] } when range.Low != range.High => T(
                "Cover.Range",
                Show.Euros(range.Low, 0),
                Show.Euros(range.High, 0)
            ),
            _ => "",
        };

    private static string Marked(Basis basis, string note) =>
        basis == Basis.Published ? note : $"{Names.Of(basis)}; {note}";

    private static string Package(Proposal proposal)
    {
        if (
            proposal.Detail.Packages.FirstOrDefault(worth => worth.Package == proposal.Offer.BonusPackage)
            is not { } worth
        )
        {
            return "";
        }

        string?[] sentences =
        [
            $"{SheetText.Package(worth.Package)}.",
            worth.OffTheBill > 0 ? T("Cover.PackageOff", Show.Euros(worth.OffTheBill)) : null,
            worth.Perks > 0 ? T("Cover.PackagePerks", Show.Euros(worth.Perks)) : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static LetterBill Bill(StatementYear year)
    {
        // VAT is rounded once, on the sum. Energy takes the odd cent, so that the gross parts add up too.
        var amounts = year.Amounts;
        var (network, levies) = (
            Rounding.ToCent(Vat.Add(amounts.NetworkNet)),
            Rounding.ToCent(Vat.Add(amounts.LeviesNet))
        );
        return new(
            new(T("Cover.BillTitle"), T("Request.Own.Net"), T("Request.Own.Gross"), IsSum: false),
            [
                .. Part(
                    T("Cover.Energy"),
                    amounts.EnergyNet,
                    amounts.TotalGross - network - levies,
                    LineKind.WorkCost,
                    LineKind.BaseFee,
                    LineKind.Discount
                ),
                .. Part(T("Cover.Network"), amounts.NetworkNet, network, LineKind.Network),
                .. Part(T("Cover.Levies"), amounts.LeviesNet, levies, LineKind.Levy),
                new(T("Offer.Sum"), Show.Euros(amounts.TotalNet), Show.Euros(amounts.TotalGross), IsSum: true),
                new(T("Cover.VatIncluded", Show.Percent(Vat.Percent)), "", Show.Euros(amounts.Vat), IsSum: false),
            ]
        );

        IEnumerable<LetterLine> Part(string name, decimal net, decimal gross, params LineKind[] kinds) =>
            year
                .Lines.Where(line => kinds.Contains(line.Kind))
                .Select(line => new LetterLine(
                    LineText.Name(line) + (line.Basis == Basis.Published ? "" : $" ({Names.Of(line.Basis)})"),
                    Show.Euros(line.Net),
                    "",
                    IsSum: false
                ))
                .Prepend(new(name, Show.Euros(net), Show.Euros(gross), IsSum: true));
    }

    private static LetterChart Chart(Proposal proposal)
    {
        static decimal Gross(decimal net) => Rounding.ToPrice(Vat.Add(net));
        var ranges = proposal.Outlook.HasRange
            ? proposal.Outlook.Offers[0].WorkPrices.ToDictionary(month => month.Month, month => month.Range)
            : [];
        var prices = proposal
            .MonthsBefore()
            .Concat(proposal.Offer.Months)
            .Select(month =>
                ranges.TryGetValue(month.Month, out var range)
                    ? new LetterPrice(
                        month.Month,
                        Gross(month.WorkPrice),
                        Choice.ValueOf(month.Basis),
                        Gross(range.Low),
                        Gross(range.High)
                    )
                    : new LetterPrice(month.Month, Gross(month.WorkPrice), Choice.ValueOf(month.Basis), null, null)
            );
        return new(
            T("Compare.PricesTitle"),
            T("Compare.PricesUnit"),
            T("Cover.ChartNote", Show.Month(proposal.Offer.Months[0].Month)),
            [.. prices]
        );
    }
}
