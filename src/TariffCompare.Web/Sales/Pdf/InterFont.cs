using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>
/// The one typeface, built into the program and embedded in every PDF, so that no machine needs fonts.
/// </summary>
internal sealed class InterFont : IFontResolver
{
    static InterFont() => GlobalFontSettings.FontResolver = new InterFont();

    public static XFont Of(double size, bool isBold = false) =>
        new(
            "Inter",
            size,
            isBold ? XFontStyleEx.Bold : XFontStyleEx.Regular,
            new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode)
        );

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
        new(bold ? "Inter-SemiBold.ttf" : "Inter-Regular.ttf");

    public byte[] GetFont(string faceName)
    {
        using var font = typeof(InterFont).Assembly.GetManifestResourceStream(faceName)!;
        var bytes = new byte[font.Length];
        font.ReadExactly(bytes);
        return bytes;
    }
}
