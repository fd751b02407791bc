using PdfSharp.Drawing;
using PdfSharp.Pdf;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Quotes.Letters;
using static TariffCompare.Web.Quotes.Pdf.Paper;

namespace TariffCompare.Web.Quotes.Pdf;

/// <summary>Lays out an issued quote: a covering letter, then each offer's bill and terms, then the customer's consent.</summary>
internal sealed class QuotePdf(Paper paper, Quote quote, QuoteLetter letter)
{
    private const double NameColumn = 92;
    private const double Padding = 9;

    // The address shows in the window of a DL or C5 envelope.
    private const double WindowTop = 128;
    private const double WindowWidth = 250;
    private const double WindowHeight = 78;

    // PDFsharp's fonts are shared by all documents.
    private static readonly Lock OneAtATime = new();

    public static byte[] Of(Quote quote, bool english) => LetterLanguage.In(english, () =>
    {
        var letter = quote.Content.ReadFrozen().Letter();
        lock (OneAtATime)
        {
            using var document = new PdfDocument { Language = english ? Languages.English.Name : Languages.German.Name };
            (document.Info.Title, document.Info.Author, document.Info.Creator) = (T("Quotes.Named", quote.Reference), letter.Sender.Name, "TariffCompare");
            using (var paper = new Paper(document))
            {
                new QuotePdf(paper, quote, letter).Write();
            }

            using var bytes = new MemoryStream();
            document.Save(bytes);
            return bytes.ToArray();
        }
    });

    private void Write()
    {
        paper.NewPage();
        WriteHead();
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
        WriteConsent();
        paper.OnEachPage(WriteFoot);
    }

    private void WriteHead()
    {
        const double Column = Left + 300;
        var sender = letter.Sender;
        var name = paper.Put(sender.Address, TextStyle.Label, Left, paper.Put(sender.Name, TextStyle.Brand, Left, Top, 290), 290);
        var rule = Math.Max(name, paper.Put(string.Join('\n', sender.Contact), TextStyle.Label, Column, Top + 2, Right - Column, toTheRight: true)) + 7;
        paper.Rule(rule, colour: Ink.Accent);

        var top = Math.Max(WindowTop, rule + 12);
        var address = paper.Put(string.Join(" · ", new[] { sender.Name, sender.Address }.Where(part => part.Length > 0)), TextStyle.Fine, Left, top, WindowWidth) + 5;
        var recipient = quote.IsErased ? T("Quotes.ErasedCustomer") : string.Join('\n', quote.Customer.AddressLines());
        var style = new[] { TextStyle.Body, TextStyle.Small }.FirstOrDefault(size => paper.HeightOf(recipient, size, WindowWidth) <= WindowHeight, TextStyle.Fine with { Colour = Ink.Text });
        address = paper.Put(recipient, style, Left, address, WindowWidth);

        (string Name, string Value)[] facts =
        [
            (T("Quotes.Number"), quote.Reference!), (T("Quotes.Date"), Show.Day(quote.Date)), (T("Desk.Field.validUntil"), Show.Day(quote.ValidUntil!.Value)), (T("Cover.Contact"), quote.Author),
        ];
        foreach (var fact in facts)
        {
            paper.Put(fact.Name, TextStyle.Label, Column, top, 55);
            top = paper.Put(fact.Value, TextStyle.Small, Column + 55, top, Right - Column - 55, toTheRight: true) + 2;
        }

        // A letter with one offer has room to leave the envelope's window clear.
        paper.Y = Math.Max(Math.Max(address, top) + 22, letter.Offers.Count == 1 ? 262 : 0);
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
        var (top, column) = (paper.Y + 4, (Width - Padding) / offer.Figures.Count);
        var width = column - Padding;
        var height = 12 + offer.Figures.Max(figure =>
            paper.HeightOf(figure.Name, TextStyle.Small, width) + paper.HeightOf(figure.Value, TextStyle.Figure, width) + paper.HeightOf(figure.Note, TextStyle.Fine, width));
        paper.Page.DrawRoundedRectangle(new XSolidBrush(Ink.Tint), Left, top, Width, height, 8, 8);
        foreach (var (index, figure) in offer.Figures.Index())
        {
            var x = Left + Padding + (index * column);
            var y = paper.Put(figure.Name, TextStyle.Small, x, top + 6, width);
            paper.Put(figure.Note, TextStyle.Fine, x, paper.Put(figure.Value, TextStyle.Figure, x, y, width), width);
        }

        paper.Y = top + height + 5;
        WriteFacts(offer.Highlights, offer.Title);
    }

    private void WriteDetails(LetterOffer offer)
    {
        const double BillWidth = 282;
        const double ChartLeft = Left + BillWidth + 20;
        WriteHeading(offer.Title, following: Math.Max(PriceChart.Height, (offer.Bill.Lines.Count + 3) * (TextStyle.Small.LineHeight + 1)));
        var top = paper.Y + 2;
        paper.Y = Math.Max(WriteBill(offer.Bill, top, BillWidth), PriceChart.Draw(paper, offer.Chart, ChartLeft, top, Right - ChartLeft)) + 8;
        WriteFacts(offer.Terms, offer.Title);
    }

    private double WriteBill(LetterBill bill, double y, double width)
    {
        var amount = 8 + bill.Lines.Max(line => Math.Max(paper.WidthOf(line.Net, TextStyle.SmallBold), paper.WidthOf(line.Gross, TextStyle.SmallBold)));
        y = Row(bill.Heading, TextStyle.SmallBold, TextStyle.Label, 0);
        foreach (var line in bill.Lines)
        {
            if (line.IsSum)
            {
                paper.Rule(y + 2, Left, Left + width);
                y += 4;
            }

            y = line.IsSum ? Row(line, TextStyle.SmallBold, TextStyle.SmallBold, 0) : Row(line, TextStyle.Label, TextStyle.Label, 6);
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

    /// <param name="heading">Repeated where the facts go on on a new page.</param>
    private void WriteFacts(IEnumerable<LetterFact> facts, string heading)
    {
        foreach (var fact in facts)
        {
            var nameHeight = paper.HeightOf(fact.Name, TextStyle.SmallBold, NameColumn - 6);
            paper.Keep(Math.Max(nameHeight, Math.Min(paper.HeightOf(fact.Text, TextStyle.Small, Width - NameColumn), 4 * TextStyle.Small.LineHeight)));
            if (paper.Y == Top)
            {
                WriteHeading(T("Cover.Continued", heading), following: 0);
            }

            var (page, nameEnd) = (paper.Page, paper.Put(fact.Name, TextStyle.SmallBold, Left, paper.Y, NameColumn - 6));
            paper.Flow(fact.Text, TextStyle.Small, Left + NameColumn, Width - NameColumn);
            paper.Y = Math.Max(paper.Y, page == paper.Page ? nameEnd : 0) + 3;
        }
    }

    private void WriteConsent()
    {
        const double Inner = Width - (2 * Padding);
        const double Signature = 190;
        var height = 78 + paper.HeightOf(letter.Risk.Text, TextStyle.Small, Inner) + paper.HeightOf(letter.Consent, TextStyle.SmallBold, Inner);
        paper.Y += 8;
        paper.Keep(height);
        paper.Page.DrawRoundedRectangle(new XPen(Ink.Accent, 0.75), Left, paper.Y, Width, height, 8, 8);
        var y = paper.Put(letter.Risk.Name, TextStyle.Heading, Left + Padding, paper.Y + 7, Inner) + 2;
        y = paper.Put(letter.Risk.Text, TextStyle.Small, Left + Padding, y, Inner) + 5;
        y = paper.Put(letter.Consent, TextStyle.SmallBold, Left + Padding, y, Inner) + 32;
        foreach (var (x, label) in new[] { (Left + Padding, T("Cover.PlaceAndDate")), (Right - Padding - Signature, T("Cover.Signature")) })
        {
            paper.Rule(y, x, x + Signature, Ink.Muted);
            paper.Put(label, TextStyle.Fine, x, y + 2, Signature);
        }
    }

    private void WriteFoot(int page, int pages)
    {
        const double PageWidth = 130;
        paper.Rule(Bottom + 10);
        paper.Put(string.Join(" · ", letter.Sender.Legal.Prepend(letter.Sender.Name)), TextStyle.Fine, Left, Bottom + 14, Width - PageWidth);
        paper.Put($"{quote.Reference} · {T("Cover.Page", page, pages)}", TextStyle.Fine, Right - PageWidth, Bottom + 14, PageWidth, toTheRight: true);
    }
}
