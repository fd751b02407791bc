using PdfSharp.Drawing;
using PdfSharp.Pdf;
using TariffCompare.Store.Database;

namespace TariffCompare.Web.Sales.Pdf;

/// <summary>The image that the setting <c>Seller:Logo</c> names, as it was at the start.</summary>
/// <param name="Image">Null without the setting.</param>
/// <param name="Expected">What the setting must be; null if it is.</param>
internal sealed record SellerLogo(byte[]? Image, string? Expected = null)
{
    public const string Setting = "Seller:Logo";

    // PDFsharp reads neither CMYK nor PNG files of 1 or 16 bits.
    private const string SoundImage = "a complete PNG or JPEG image, saved as RGB with 8 bits a channel";

    // Every PDF and every mail carries the image, and unpacks it anew.
    private const int MostKilobytes = 500;
    private const int MostPixels = 2_000;

    public static SellerLogo From(IConfiguration configuration)
    {
        var path = configuration[Setting];
        if (string.IsNullOrWhiteSpace(path))
        {
            return new SellerLogo(Image: null);
        }

        var file = Path.Combine(DataHome.From(configuration[DataHome.Setting]).Folder, path);
        try
        {
            var isSmallEnough = new FileInfo(file).Length <= MostKilobytes * 1024;
            return isSmallEnough ? Checked(File.ReadAllBytes(file)) : Refused($"a file of up to {MostKilobytes} kB");
        }
        catch (Exception unread) when (unread is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Refused("a file that the program can read; a relative path starts in the data folder");
        }
    }

    public static XImage Open(byte[] image) =>
        XImage.FromStream(new MemoryStream(image, 0, image.Length, writable: false, publiclyVisible: true));

    // Only a trial shows whether PDFsharp can draw a file, and its decoders throw whatever they run into.
    private static SellerLogo Checked(byte[] bytes)
    {
        try
        {
            using var image = Open(bytes);
            if (Math.Max(image.PixelWidth, image.PixelHeight) > MostPixels)
            {
                return Refused($"an image of up to {MostPixels} pixels a side");
            }

            DrawOnTrial(image);
            return IsCutOffJpeg(bytes) ? Refused(SoundImage) : new SellerLogo(bytes);
        }
        catch (Exception)
        {
            return Refused(SoundImage);
        }
    }

    // A JPEG goes into the PDF unread. Its last scan (FF DA) must be followed by its end mark (FF D9).
    private static bool IsCutOffJpeg(ReadOnlySpan<byte> image) =>
        image is [0xff, 0xd8, ..] && image.LastIndexOf<byte>([0xff, 0xd9]) <= image.LastIndexOf<byte>([0xff, 0xda]);

    private static void DrawOnTrial(XImage image)
    {
        using var document = new PdfDocument();
        using (var page = XGraphics.FromPdfPage(document.AddPage()))
        {
            page.DrawImage(image, 0, 0);
        }

        using var discarded = new MemoryStream();
        document.Save(discarded);
    }

    private static SellerLogo Refused(string expected) => new(Image: null, expected);
}
