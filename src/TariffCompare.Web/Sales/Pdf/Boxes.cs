using PdfSharp.Drawing;
using TariffCompare.Store.Quotes;
using static TariffCompare.Web.Sales.Pdf.Paper;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>
/// The two parts of a letter that stand out: the key figures, and the risk notice with the lines to sign.
/// </summary>
internal static class Boxes
{
    private const double Padding = 9;
    private const double SignatureWidth = 190;

    public static void WriteFigures(Paper paper, IReadOnlyList<LetterFigure> figures)
    {
        var top = paper.Y + 4;
        var column = (Width - Padding) / figures.Count;
        var width = column - Padding;
        var height =
            12
            + figures.Max(figure =>
                paper.HeightOf(figure.Name, TextStyle.Small, width)
                + paper.HeightOf(figure.Value, TextStyle.Figure, width)
                + paper.HeightOf(figure.Note, TextStyle.Fine, width)
            );
        paper.Page.DrawRoundedRectangle(new XSolidBrush(Ink.Tint), Left, top, Width, height, 8, 8);
        foreach (var (index, figure) in figures.Index())
        {
            var x = Left + Padding + (index * column);
            var y = paper.Put(figure.Name, TextStyle.Small, x, top + 6, width);
            y = paper.Put(figure.Value, TextStyle.Figure, x, y, width);
            paper.Put(figure.Note, TextStyle.Fine, x, y, width);
        }

        paper.Y = top + height + 5;
    }

    public static void WriteConsent(Paper paper, QuoteLetter letter)
    {
        const double Inner = Width - (2 * Padding);
        var height =
            78
            + paper.HeightOf(letter.Risk.Text, TextStyle.Small, Inner)
            + paper.HeightOf(letter.Consent, TextStyle.SmallBold, Inner);
        paper.Y += 8;
        paper.Keep(height);
        paper.Page.DrawRoundedRectangle(new XPen(Ink.Accent, 0.75), Left, paper.Y, Width, height, 8, 8);
        var y = paper.Put(letter.Risk.Name, TextStyle.Heading, Left + Padding, paper.Y + 7, Inner) + 2;
        y = paper.Put(letter.Risk.Text, TextStyle.Small, Left + Padding, y, Inner) + 5;
        y = paper.Put(letter.Consent, TextStyle.SmallBold, Left + Padding, y, Inner) + 32;
        WriteLineToSign(paper, T("Cover.PlaceAndDate"), Left + Padding, y);
        WriteLineToSign(paper, T("Cover.Signature"), Right - Padding - SignatureWidth, y);
    }

    private static void WriteLineToSign(Paper paper, string label, double x, double y)
    {
        paper.Rule(y, x, x + SignatureWidth, Ink.Muted);
        paper.Put(label, TextStyle.Fine, x, y + 2, SignatureWidth);
    }
}
