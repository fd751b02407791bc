using TariffCompare.Store.Quotes;
using static TariffCompare.Web.Sales.Pdf.Paper;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>The seller's letterhead with the recipient and the quote's dates, and the foot of each page.</summary>
internal sealed class Stationery(Paper paper, Quote quote, QuoteLetter letter)
{
    // The address shows in the window of a DL or C5 envelope.
    private const double WindowTop = 128;
    private const double WindowWidth = 250;
    private const double WindowHeight = 78;

    public void WriteHead()
    {
        const double Column = Left + 300;
        var sender = letter.Sender;
        var name = paper.Put(
            sender.Address,
            TextStyle.Label,
            Left,
            paper.Put(sender.Name, TextStyle.Brand, Left, Top, 290),
            290
        );
        var rule =
            Math.Max(
                name,
                paper.Put(
                    string.Join('\n', sender.Contact),
                    TextStyle.Label,
                    Column,
                    Top + 2,
                    Right - Column,
                    toTheRight: true
                )
            ) + 7;
        paper.Rule(rule, colour: Ink.Accent);

        var top = Math.Max(WindowTop, rule + 12);
        var address =
            paper.Put(
                string.Join(" · ", new[] { sender.Name, sender.Address }.Where(part => part.Length > 0)),
                TextStyle.Fine,
                Left,
                top,
                WindowWidth
            ) + 5;
        var recipient = quote.IsErased ? T("Quotes.ErasedCustomer") : string.Join('\n', quote.Customer.AddressLines());
        var style = new[] { TextStyle.Body, TextStyle.Small }.FirstOrDefault(
            size => paper.HeightOf(recipient, size, WindowWidth) <= WindowHeight,
            TextStyle.Fine with
            {
                Colour = Ink.Text,
            }
        );
        address = paper.Put(recipient, style, Left, address, WindowWidth);

        (string Name, string Value)[] facts =
        [
            (T("Quotes.Number"), quote.Reference!),
            (T("Quotes.Date"), Show.Day(quote.Date)),
            (T("Desk.Field.validUntil"), Show.Day(quote.ValidUntil!.Value)),
            (T("Cover.Contact"), quote.Author),
        ];
        foreach (var fact in facts)
        {
            paper.Put(fact.Name, TextStyle.Label, Column, top, 55);
            top = paper.Put(fact.Value, TextStyle.Small, Column + 55, top, Right - Column - 55, toTheRight: true) + 2;
        }

        // A letter with one offer has room to leave the envelope's window clear.
        paper.Y = Math.Max(Math.Max(address, top) + 22, letter.Offers.Count == 1 ? 262 : 0);
    }

    public void WriteFoot(int page, int pages)
    {
        const double PageWidth = 130;
        paper.Rule(Bottom + 10);
        paper.Put(
            string.Join(" · ", letter.Sender.Legal.Prepend(letter.Sender.Name)),
            TextStyle.Fine,
            Left,
            Bottom + 14,
            Width - PageWidth
        );
        paper.Put(
            $"{quote.Reference} · {T("Cover.Page", page, pages)}",
            TextStyle.Fine,
            Right - PageWidth,
            Bottom + 14,
            PageWidth,
            toTheRight: true
        );
    }
}
