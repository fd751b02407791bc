using TariffCompare.Engine.Billing;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Sales.Letters;

/// <summary>Words one year's bill for the letter: each part net and gross, with its lines below it.</summary>
internal static class BillText
{
    public static LetterBill Of(StatementYear year)
    {
        var amounts = year.Amounts;
        var gross = GrossParts.Of(amounts);
        var heading = new LetterLine(T("Cover.BillTitle"), T("Request.Own.Net"), T("Request.Own.Gross"), IsSum: false);
        LetterLine[] lines =
        [
            Sum(T("Cover.Energy"), amounts.EnergyNet, gross.Energy),
            .. Lines(year, LineKind.WorkCost, LineKind.BaseFee, LineKind.Discount),
            Sum(T("Cover.Network"), amounts.NetworkNet, gross.Network),
            .. Lines(year, LineKind.Network),
            Sum(T("Cover.Levies"), amounts.LeviesNet, gross.Levies),
            .. Lines(year, LineKind.Levy),
            Sum(T("Offer.Sum"), amounts.TotalNet, amounts.TotalGross),
            new(T("Cover.VatIncluded", Show.Percent(Vat.Percent)), Net: "", Show.Euros(amounts.Vat), IsSum: false),
        ];
        return new LetterBill(heading, lines);
    }

    private static LetterLine Sum(string name, decimal net, decimal gross) =>
        new(name, Show.Euros(net), Show.Euros(gross), IsSum: true);

    private static IEnumerable<LetterLine> Lines(StatementYear year, params LineKind[] kinds) =>
        year.Lines.Where(line => kinds.Contains(line.Kind)).Select(Line);

    private static LetterLine Line(StatementLine line) =>
        new(Show.Marked(LineText.Name(line), line.Basis), Show.Euros(line.Net), Gross: "", IsSum: false);
}
