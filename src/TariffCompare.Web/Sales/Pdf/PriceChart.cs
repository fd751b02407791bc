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
        top =
            paper.Put(
                chart.Unit,
                TextStyle.Fine,
                left,
                paper.Put(chart.Title, TextStyle.SmallBold, left, top, width),
                width
            ) + 8;
        var prices = chart.Prices;
        var values = Scale.FromZero(prices.SelectMany(price => new[] { price.Price, price.Low ?? 0, price.High ?? 0 }));
        var months = new Scale(ChartAxis.XOf(prices[0].Month), ChartAxis.XOf(prices[^1].Month), []);
        double X(decimal month) => left + AxisWidth + ((width - AxisWidth) * (double)months.PercentOf(month) / 100);
        double Y(decimal value) => top + (PlotHeight * (1 - ((double)values.PercentOf(value) / 100)));
        XPoint At(LetterPrice price, decimal? value) => new(X(ChartAxis.XOf(price.Month)), Y(value!.Value));

        var ranged = prices.Where(price => price.Low is not null).ToList();
        if (ranged.Count > 1)
        {
            paper.Page.DrawPolygon(
                new XSolidBrush(Ink.Band),
                [
                    .. ranged.Select(price => At(price, price.High)),
                    .. ranged.Select(price => At(price, price.Low)).Reverse(),
                ],
                XFillMode.Winding
            );
        }

        foreach (var tick in values.Ticks)
        {
            paper.Rule(Y(tick), left + AxisWidth, left + width, tick == 0 ? Ink.Muted : Ink.Line);
            paper.Put(Show.Exact(tick), TextStyle.Fine, left - 10, Y(tick) - 4.5, AxisWidth + 6, toTheRight: true);
        }

        foreach (var (month, label) in ChartAxis.Months.Ticks(months.Min, months.Max))
        {
            paper.Page.DrawLine(new(Ink.Muted, 0.5), X(month), top + PlotHeight, X(month), top + PlotHeight + 3);
            paper.Put(
                label,
                TextStyle.Fine,
                X(month) - (paper.WidthOf(label, TextStyle.Fine) / 2),
                top + PlotHeight + 4,
                width
            );
        }

        // One path for each run of months with the same basis, so that the dashes do not start anew each month.
        for (int first = 0, last = 1; last < prices.Count; last++)
        {
            if (last == prices.Count - 1 || prices[last + 1].Basis != prices[last].Basis)
            {
                paper.Page.DrawLines(
                    PenFor(Freezing.BasisOf(prices[last].Basis)),
                    [.. prices.Take(first..(last + 1)).Select(price => At(price, price.Price))]
                );
                first = last;
            }
        }

        var end = DrawLegend(paper, prices, left, top + PlotHeight + 18);
        return paper.Put(chart.Note, TextStyle.Fine, left, end + 2, width);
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
}
