using TariffCompare.Store.Quotes;
using static TariffCompare.Web.Sales.Pdf.Paper;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>Draws a bill's lines with their net and gross amounts.</summary>
internal static class BillTable
{
    /// <summary>Returns where the table ends.</summary>
    public static double Draw(Paper paper, LetterBill bill, double y, double width)
    {
        var amount =
            8
            + bill.Lines.Max(line =>
                Math.Max(paper.WidthOf(line.Net, TextStyle.SmallBold), paper.WidthOf(line.Gross, TextStyle.SmallBold))
            );
        y = Row(bill.Heading, TextStyle.SmallBold, TextStyle.Label, 0);
        foreach (var line in bill.Lines)
        {
            if (line.IsSum)
            {
                paper.Rule(y + 2, Left, Left + width);
                y += 4;
            }

            y = line.IsSum
                ? Row(line, TextStyle.SmallBold, TextStyle.SmallBold, 0)
                : Row(line, TextStyle.Label, TextStyle.Label, 6);
        }

        return y;

        double Row(LetterLine line, TextStyle name, TextStyle figures, double indent)
        {
            var end = paper.Put(line.Name, name, Left + indent, y, width - indent - (2 * amount));
            paper.Put(line.Net, figures, Left + width - (2 * amount), y, amount, toTheRight: true);
            paper.Put(line.Gross, figures, Left + width - amount, y, amount, toTheRight: true);
            return end;
        }
    }
}
