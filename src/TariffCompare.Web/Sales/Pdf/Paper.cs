using System.Globalization;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>
/// A4 pages written from top to bottom, with text that wraps and runs on to the next page. Measures are points.
/// </summary>
internal sealed class Paper(PdfDocument document) : IDisposable
{
    public const double Left = 62;
    public const double Right = 545;
    public const double Width = Right - Left;
    public const double Top = 46;
    public const double Bottom = 786;

    private readonly List<XGraphics> pages = [];

    public XGraphics Page { get; private set; } = null!;

    public int PageCount => pages.Count;

    /// <summary>Where the next line starts.</summary>
    public double Y { get; set; }

    public void NewPage()
    {
        var page = document.AddPage();
        page.Size = PageSize.A4;
        Page = XGraphics.FromPdfPage(page);
        pages.Add(Page);
        Y = Top;
    }

    /// <summary>Turns the page unless this much still fits.</summary>
    public void Keep(double height)
    {
        if (Y + height > Bottom && Y > Top)
        {
            NewPage();
        }
    }

    /// <summary>Writes at <see cref="Y"/> and moves on, over as many pages as it takes.</summary>
    public void Flow(string text, TextStyle style, double x = Left, double width = Width)
    {
        foreach (var line in Wrap(text, style, width))
        {
            Keep(style.LineHeight);
            Y = Put(line, style, x, Y, double.MaxValue);
        }
    }

    /// <summary>Writes at a fixed place, and returns where the text ends.</summary>
    public double Put(string text, TextStyle style, double x, double y, double width, bool toTheRight = false)
    {
        foreach (var line in Wrap(text, style, width))
        {
            var left = toTheRight ? x + width - WidthOf(line, style) : x;
            Page.DrawString(line, style.Font, new XSolidBrush(style.Colour), left, y + style.Font.Size);
            y += style.LineHeight;
        }

        return y;
    }

    public void Rule(double y, double from = Left, double to = Right, XColor? colour = null) =>
        Page.DrawLine(new XPen(colour ?? Ink.Line, 0.5), from, y, to, y);

    public double HeightOf(string text, TextStyle style, double width) =>
        Wrap(text, style, width).Count * style.LineHeight;

    public double WidthOf(string text, TextStyle style) => Page.MeasureString(text, style.Font).Width;

    /// <summary>Goes back to each page with its number and the number of pages.</summary>
    public void OnEachPage(Action<int, int> write)
    {
        foreach (var (index, page) in pages.Index())
        {
            Page = page;
            write(index + 1, pages.Count);
        }
    }

    public void Dispose() => pages.ForEach(page => page.Dispose());

    private List<string> Wrap(string text, TextStyle style, double width)
    {
        List<string> lines = [];
        foreach (var paragraph in text.ReplaceLineEndings("\n").Split('\n'))
        {
            var rest = string.Concat(paragraph.Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim(' ');
            do
            {
                var length = LongestStart(rest, style, width);
                lines.Add(rest[..length].TrimEnd(' '));
                rest = rest[length..].TrimStart(' ');
            } while (rest.Length > 0);
        }

        return lines;
    }

    /// <summary>
    /// How much of the text fits: up to a space or hyphen, or else up to any letter, but never nothing.
    /// </summary>
    private int LongestStart(string text, TextStyle style, double width)
    {
        var fits = 0;
        var lastBreak = 0;
        var used = 0.0;
        while (fits < text.Length)
        {
            var letter = StringInfo.GetNextTextElement(text, fits);
            used += WidthOf(letter, style);
            if (used > width && fits > 0 && letter != " ")
            {
                return lastBreak > 0 ? lastBreak : fits;
            }

            fits += letter.Length;
            if (letter is " " or "-")
            {
                lastBreak = fits;
            }
        }

        return fits;
    }
}
