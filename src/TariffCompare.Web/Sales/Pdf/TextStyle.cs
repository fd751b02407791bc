using PdfSharp.Drawing;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>The colours of the site's light theme.</summary>
internal static class Ink
{
    public static XColor Text { get; } = XColor.FromArgb(0x1a, 0x24, 0x21);

    public static XColor Muted { get; } = XColor.FromArgb(0x55, 0x62, 0x5d);

    public static XColor Line { get; } = XColor.FromArgb(0xd9, 0xde, 0xd9);

    public static XColor Accent { get; } = XColor.FromArgb(0x0b, 0x6b, 0x5d);

    public static XColor Tint { get; } = XColor.FromArgb(0xec, 0xf6, 0xf3);

    public static XColor Band { get; } = XColor.FromArgb(0xc9, 0xe5, 0xdd);
}

internal sealed record TextStyle(XFont Font, XColor Colour)
{
    public static TextStyle Brand { get; } = new(InterFont.Of(16, isBold: true), Ink.Accent);

    public static TextStyle Subject { get; } = new(InterFont.Of(13, isBold: true), Ink.Text);

    public static TextStyle Figure { get; } = new(InterFont.Of(14, isBold: true), Ink.Accent);

    public static TextStyle Heading { get; } = new(InterFont.Of(10.5, isBold: true), Ink.Accent);

    public static TextStyle Body { get; } = new(InterFont.Of(9.5), Ink.Text);

    public static TextStyle Small { get; } = new(InterFont.Of(8), Ink.Text);

    public static TextStyle SmallBold { get; } = new(InterFont.Of(8, isBold: true), Ink.Text);

    public static TextStyle Label { get; } = new(InterFont.Of(8), Ink.Muted);

    public static TextStyle Fine { get; } = new(InterFont.Of(7), Ink.Muted);

    public double LineHeight => Font.Size * 1.36;
}
