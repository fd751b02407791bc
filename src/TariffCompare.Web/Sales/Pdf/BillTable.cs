using TariffCompare.Store.Quotes;
using static TariffCompare.Web.Sales.Pdf.Paper;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>Draws a bill's lines with their net and gross amounts.</summary>
internal static class BillTable
{
    /// <summary>Returns where the table ends.</summary>
    public static double Draw(Paper paper, LetterBill bill, double y, double width)
    {
        var amounts = bill.Lines.SelectMany(line => new[] { line.Net, line.Gross });
        var amountWidth = amounts.Max(text => paper.WidthOf(text, TextStyle.SmallBold)) + 8;
        y = Row(bill.Heading, TextStyle.SmallBold, TextStyle.Label, indent: 0);
        foreach (var line in bill.Lines)
        {
            if (line.IsSum)
            {
                paper.Rule(y + 2, Left, Left + width);
                y += 4;
                y = Row(line, TextStyle.SmallBold, TextStyle.SmallBold, indent: 0);
            }
            else
            {
                y = Row(line, TextStyle.Label, TextStyle.Label, indent: 6);
            }
        }

        return y;

        double Row(LetterLine line, TextStyle name, TextStyle figures, double indent)
        {
            var end = paper.Put(line.Name, name, Left + indent, y, width - indent - (2 * amountWidth));
            paper.Put(line.Net, figures, Left + width - (2 * amountWidth), y, amountWidth, toTheRight: true);
            paper.Put(line.Gross, figures, Left + width - amountWidth, y, amountWidth, toTheRight: true);
            return end;
        }
    }
}
