using PdfSharp.Drawing;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Shared.Charts;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>Draws a letter's work prices and their likely range. Dashes, not colours, tell what is uncertain.</summary>
internal static class PriceChart
{
    public const double Height = 176;

    private const double PlotHeight = 92;
    private const double AxisWidth = 20;

    /// <summary>Returns where the chart ends.</summary>
    public static double Draw(Paper paper, LetterChart chart, double left, double top, double width)
    {
        var y = paper.Put(chart.Title, TextStyle.SmallBold, left, top, width);
        y = paper.Put(chart.Unit, TextStyle.Fine, left, y, width);

        var plot = Plot.For(chart.Prices, left + AxisWidth, y + 8, width - AxisWidth);
        DrawRange(paper, plot, chart.Prices);
        DrawAxes(paper, plot);
        DrawPrices(paper, plot, chart.Prices);

        y = DrawLegend(paper, chart.Prices, left, plot.Bottom + 18);
        return paper.Put(chart.Note, TextStyle.Fine, left, y + 2, width);
    }

    private static void DrawRange(Paper paper, Plot plot, IReadOnlyList<LetterPrice> prices)
    {
        var ranged = prices.Where(price => price.Low is not null).ToList();
        if (ranged.Count > 1)
        {
            var upperEdge = ranged.Select(price => plot.At(price.Month, price.High!.Value));
            var lowerEdge = ranged.Select(price => plot.At(price.Month, price.Low!.Value));
            paper.Page.DrawPolygon(
                new XSolidBrush(Ink.Band),
                [.. upperEdge, .. lowerEdge.Reverse()],
                XFillMode.Winding
            );
        }
    }

    private static void DrawAxes(Paper paper, Plot plot)
    {
        foreach (var tick in plot.Values.Ticks)
        {
            var y = plot.Y(tick);
            paper.Rule(y, plot.Left, plot.Left + plot.Width, tick == 0 ? Ink.Muted : Ink.Line);
            paper.Put(
                Show.Exact(tick),
                TextStyle.Fine,
                plot.Left - AxisWidth - 10,
                y - 4.5,
                AxisWidth + 6,
                toTheRight: true
            );
        }

        foreach (var (month, label) in ChartAxis.Months.Ticks(plot.Months.Min, plot.Months.Max))
        {
            var x = plot.X(month);
            var labelLeft = x - (paper.WidthOf(label, TextStyle.Fine) / 2);
            paper.Page.DrawLine(new XPen(Ink.Muted, 0.5), x, plot.Bottom, x, plot.Bottom + 3);
            paper.Put(label, TextStyle.Fine, labelLeft, plot.Bottom + 4, plot.Width);
        }
    }

    // One path for each run of months with the same basis, so that the dashes do not start anew each month.
    private static void DrawPrices(Paper paper, Plot plot, IReadOnlyList<LetterPrice> prices)
    {
        var first = 0;
        for (var last = 1; last < prices.Count; last++)
        {
            var endsRun = last == prices.Count - 1 || prices[last + 1].Basis != prices[last].Basis;
            if (endsRun)
            {
                var points = prices.Take(first..(last + 1)).Select(price => plot.At(price.Month, price.Price));
                paper.Page.DrawLines(PenFor(Freezing.BasisOf(prices[last].Basis)), [.. points]);
                first = last;
            }
        }
    }

    private static double DrawLegend(Paper paper, IReadOnlyList<LetterPrice> prices, double left, double y)
    {
        var x = left;
        foreach (var basis in prices.Select(price => Freezing.BasisOf(price.Basis)).Distinct().Order())
        {
            paper.Page.DrawLine(PenFor(basis), x, y + 4.5, x + 14, y + 4.5);
            paper.Put(Names.Of(basis), TextStyle.Fine, x + 17, y, Paper.Width);
            x += 26 + paper.WidthOf(Names.Of(basis), TextStyle.Fine);
        }

        y += TextStyle.Fine.LineHeight;
        if (prices.All(price => price.Low == price.High))
        {
            return y;
        }

        paper.Page.DrawRectangle(new XSolidBrush(Ink.Band), left, y + 1.5, 14, 6);
        return paper.Put(T("Outlook.Likely"), TextStyle.Fine, left + 17, y, Paper.Width);
    }

    private static XPen PenFor(Basis basis) =>
        new(Ink.Accent, 1.3)
        {
            LineJoin = XLineJoin.Round,
            DashStyle = basis switch
            {
                Basis.Published => XDashStyle.Solid,
                Basis.Estimated => XDashStyle.Dot,
                _ => XDashStyle.Dash,
            },
        };

    /// <summary>Where on the page a month and a price lie.</summary>
    private sealed record Plot(double Left, double Top, double Width, Scale Months, Scale Values)
    {
        public double Bottom => Top + PlotHeight;

        public static Plot For(IReadOnlyList<LetterPrice> prices, double left, double top, double width)
        {
            var months = new Scale(ChartAxis.XOf(prices[0].Month), ChartAxis.XOf(prices[^1].Month), []);
            var values = prices.SelectMany(price => new[] { price.Price, price.Low ?? 0, price.High ?? 0 });
            return new Plot(left, top, width, months, Scale.FromZero(values));
        }

        public double X(decimal month) => Left + (Width * (double)Months.PercentOf(month) / 100);

        public double Y(decimal value) => Top + (PlotHeight * (1 - ((double)Values.PercentOf(value) / 100)));

        public XPoint At(YearMonth month, decimal value) => new(X(ChartAxis.XOf(month)), Y(value));
    }
}
