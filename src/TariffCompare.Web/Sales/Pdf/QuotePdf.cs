using PdfSharp.Drawing;
using PdfSharp.Pdf;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Sales.Letters;
using static TariffCompare.Web.Sales.Pdf.Paper;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>
/// Lays out an issued quote: a covering letter, then each offer's bill and terms, then the customer's consent.
/// </summary>
internal sealed class QuotePdf(Paper paper, Quote quote, QuoteLetter letter, XImage? logo)
{
    private const double NameColumn = 92;

    // PDFsharp's fonts are shared by all documents.
    private static readonly Lock OneAtATime = new();

    /// <param name="logo">The letter's own, which <see cref="QuotePrinter"/> fetches.</param>
    public static byte[] Of(Quote quote, bool english, byte[]? logo)
    {
        lock (OneAtATime)
        {
            return LetterLanguage.In(english, () => InCurrentLanguage(quote, logo));
        }
    }

    private static byte[] InCurrentLanguage(Quote quote, byte[]? logo)
    {
        var letter = quote.Content.ReadFrozen().Letter();
        using var image = logo is null ? null : SellerLogo.Open(logo);
        using var document = new PdfDocument();
        document.Language = Languages.IsEnglish ? Languages.English.Name : Languages.German.Name;
        document.Info.Title = T("Quotes.Named", quote.Reference);
        document.Info.Author = letter.Sender.Name;
        document.Info.Creator = "TariffCompare";
        using (var paper = new Paper(document))
        {
            new QuotePdf(paper, quote, letter, image).Write();
        }

        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }

    private void Write()
    {
        var stationery = new Stationery(paper, quote, letter, logo);
        paper.NewPage();
        stationery.WriteHead();
        paper.Flow(letter.Subject, TextStyle.Subject);
        WriteParagraphs(letter.Opening);
        foreach (var offer in letter.Offers)
        {
            WriteSummary(offer);
        }

        WriteParagraphs(letter.Closing);

        // The details start on the second page, also where the letter has run on to it.
        if (paper.PageCount == 1)
        {
            paper.NewPage();
        }

        foreach (var offer in letter.Offers)
        {
            WriteDetails(offer);
        }

        WriteHeading(T("Cover.Notes"), following: 40);
        WriteFacts(letter.Notes, T("Cover.Notes"));
        Boxes.WriteConsent(paper, letter);
        paper.OnEachPage(stationery.WriteFoot);
    }

    private void WriteParagraphs(IEnumerable<string> paragraphs)
    {
        foreach (var paragraph in paragraphs)
        {
            paper.Y += 6;
            paper.Keep(paper.HeightOf(paragraph, TextStyle.Body, Width));
            paper.Flow(paragraph, TextStyle.Body);
        }
    }

    private void WriteHeading(string title, double following)
    {
        paper.Y += paper.Y > Top ? 10 : 0;
        paper.Keep(TextStyle.Heading.LineHeight + following);
        paper.Flow(title, TextStyle.Heading);
        paper.Y += 2;
    }

    private void WriteSummary(LetterOffer offer)
    {
        WriteHeading(offer.Title, following: 90);
        paper.Flow(offer.Scope, TextStyle.Label);
        Boxes.WriteFigures(paper, offer.Figures);
        WriteFacts(offer.Highlights, offer.Title);
    }

    private void WriteDetails(LetterOffer offer)
    {
        const double BillWidth = 282;
        const double ChartLeft = Left + BillWidth + 20;
        var billHeight = (offer.Bill.Lines.Count + 3) * (TextStyle.Small.LineHeight + 1);
        WriteHeading(offer.Title, following: Math.Max(PriceChart.Height, billHeight));

        var top = paper.Y + 2;
        var billEnd = BillTable.Draw(paper, offer.Bill, top, BillWidth);
        var chartEnd = PriceChart.Draw(paper, offer.Chart, ChartLeft, top, Right - ChartLeft);
        paper.Y = Math.Max(billEnd, chartEnd) + 8;
        WriteFacts(offer.Terms, offer.Title);
    }

    /// <param name="heading">Repeated where the facts go on on a new page.</param>
    private void WriteFacts(IEnumerable<LetterFact> facts, string heading)
    {
        foreach (var fact in facts)
        {
            var nameHeight = paper.HeightOf(fact.Name, TextStyle.SmallBold, NameColumn - 6);
            var textHeight = paper.HeightOf(fact.Text, TextStyle.Small, Width - NameColumn);
            var firstLinesHeight = Math.Min(textHeight, 4 * TextStyle.Small.LineHeight);
            paper.Keep(Math.Max(nameHeight, firstLinesHeight));
            if (paper.Y == Top)
            {
                WriteHeading(T("Cover.Continued", heading), following: 0);
            }

            var page = paper.Page;
            var nameEnd = paper.Put(fact.Name, TextStyle.SmallBold, Left, paper.Y, NameColumn - 6);
            paper.Flow(fact.Text, TextStyle.Small, Left + NameColumn, Width - NameColumn);
            paper.Y = Math.Max(paper.Y, page == paper.Page ? nameEnd : 0) + 3;
        }
    }
}
