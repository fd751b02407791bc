using PdfSharp.Drawing;
using TariffCompare.Store.Quotes;
using static TariffCompare.Web.Sales.Pdf.Paper;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>The seller's letterhead with the recipient and the quote's dates, and the foot of each page.</summary>
internal sealed class Stationery(Paper paper, Quote quote, QuoteLetter letter, XImage? logo)
{
    // The address shows in the window of a DL or C5 envelope.
    private const double WindowTop = 128;
    private const double WindowWidth = 250;
    private const double WindowHeight = 78;

    private const double RightColumn = Left + 300;

    public void WriteHead()
    {
        var top = Math.Max(WindowTop, WriteLetterhead() + 12);
        var addressEnd = WriteAddress(top);
        var factsEnd = WriteFacts(top);

        // A letter with one offer has room to leave the envelope's window clear.
        var earliestStart = letter.Offers.Count == 1 ? 262 : 0;
        paper.Y = Math.Max(Math.Max(addressEnd + 22, factsEnd + 8), earliestStart);
    }

    public void WriteFoot(int page, int pages)
    {
        const double PageWidth = 130;
        var legal = string.Join(" · ", letter.Sender.Legal.Prepend(letter.Sender.Name));
        var pageNumber = $"{quote.Reference} · {T("Cover.Page", page, pages)}";
        paper.Rule(Bottom + 10);
        paper.Put(legal, TextStyle.Fine, Left, Bottom + 14, Width - PageWidth);
        paper.Put(pageNumber, TextStyle.Fine, Right - PageWidth, Bottom + 14, PageWidth, toTheRight: true);
    }

    /// <summary>Returns where it ends, as the other parts of the head do.</summary>
    private double WriteLetterhead()
    {
        var sender = letter.Sender;
        var brandEnd = logo is null ? WriteNameAndAddress() : DrawLogo(logo);
        string[] displacedByLogo = logo is null ? [] : [sender.Name, sender.Address];
        var contact = string.Join('\n', displacedByLogo.Concat(sender.Contact).Where(line => line.Length > 0));
        var contactEnd = paper.Put(
            contact,
            TextStyle.Label,
            RightColumn,
            Top + 2,
            Right - RightColumn,
            toTheRight: true
        );

        var rule = Math.Max(brandEnd, contactEnd) + 7;
        paper.Rule(rule, colour: Ink.Accent);
        return rule;
    }

    private double WriteNameAndAddress()
    {
        const double NameWidth = 290;
        var nameEnd = paper.Put(letter.Sender.Name, TextStyle.Brand, Left, Top, NameWidth);
        return paper.Put(letter.Sender.Address, TextStyle.Label, Left, nameEnd, NameWidth);
    }

    private double DrawLogo(XImage image)
    {
        const double MostWidth = 200;
        const double MostHeight = 52;
        var scale = Math.Min(MostWidth / image.PixelWidth, MostHeight / image.PixelHeight);
        var height = image.PixelHeight * scale;
        paper.Page.DrawImage(image, Left, Top, image.PixelWidth * scale, height);
        return Top + height;
    }

    private string WhomToCall() =>
        letter.Sender.Person is { } person ? $"{person.Name}\n{person.Phone}".TrimEnd() : quote.Author;

    private double WriteAddress(double top)
    {
        string[] sender = [letter.Sender.Name, letter.Sender.Address];
        var returnAddress = string.Join(" · ", sender.Where(part => part.Length > 0));
        var y = paper.Put(returnAddress, TextStyle.Fine, Left, top, WindowWidth) + 5;

        var recipient = quote.IsErased ? T("Quotes.ErasedCustomer") : string.Join('\n', quote.Customer.AddressLines());
        return paper.Put(recipient, LargestInWindow(recipient), Left, y, WindowWidth);
    }

    private TextStyle LargestInWindow(string text)
    {
        TextStyle[] styles = [TextStyle.Body, TextStyle.Small];
        var smallest = TextStyle.Fine with { Colour = Ink.Text };
        return styles.FirstOrDefault(style => paper.HeightOf(text, style, WindowWidth) <= WindowHeight, smallest);
    }

    private double WriteFacts(double y)
    {
        const double NameWidth = 55;
        const double ValueLeft = RightColumn + NameWidth;
        (string Name, string Value)[] facts =
        [
            (T("Quotes.Number"), quote.Reference!),
            (T("Quotes.Date"), Show.Day(quote.Date)),
            (T("Desk.Field.validUntil"), Show.Day(quote.ValidUntil!.Value)),
            (T("Cover.Contact"), WhomToCall()),
        ];
        foreach (var fact in facts)
        {
            paper.Put(fact.Name, TextStyle.Label, RightColumn, y, NameWidth);
            y = paper.Put(fact.Value, TextStyle.Small, ValueLeft, y, Right - ValueLeft, toTheRight: true) + 2;
        }

        return y;
    }
}
