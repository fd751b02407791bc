using Microsoft.Extensions.DependencyInjection;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales.Desk;
using TariffCompare.Web.Shared;
using UglyToad.PdfPig;

namespace TariffCompare.Web.Tests.Sales;

/// <summary>Issues quotes as the desk does, without a browser.</summary>
internal static class QuoteSteps
{
    public static LocalDate Today { get; } = new(2026, 12, 21);

    public static T Get<T>(this RunningSite site)
        where T : notnull => site.Services.GetRequiredService<T>();

    public static DeskForms Typed(string name, string wanted = "gas") =>
        new(
            new()
            {
                ["customer"] = new()
                {
                    ["name"] = name,
                    ["street"] = "Musterweg 1",
                    ["postcode"] = "4020",
                    ["town"] = "Linz",
                    ["wanted"] = wanted,
                },
                ["gas"] = new()
                {
                    ["annualKwh"] = "15.000",
                    ["ownWorkPrice"] = "14,5",
                    ["ownBaseFee"] = "72",
                    ["fuelLitresPerYear"] = "1200",
                },
                ["electricity"] = new()
                {
                    ["annualKwh"] = "3 500",
                    ["ownWorkPrice"] = "19",
                    ["ownBaseFee"] = "48",
                    ["termsHold-avia-classic-strom-floater-20230901"] = "true",
                },
            }
        );

    public static DeskResult Price(this RunningSite site, DeskForms forms, SellerOptions? seller = null) =>
        new(forms, seller ?? new(), Today, site.Get<Snapshots>().Current, marksEmptyFields: true);

    public static Task<Quote> IssueAsync(
        this RunningSite site,
        DeskForms forms,
        SellerOptions? seller = null,
        DraftKey? draft = null
    )
    {
        var result = site.Price(forms, seller);
        result.OpenFields.Should().BeEmpty();
        return site.Get<QuoteDrafts>()
            .IssueAsync(Actor.CommandLine, draft, forms.ToDraft(Today), result.Freeze()!, result.ValidUntil);
    }

    public static async Task<Quote> FindAsync(this RunningSite site, Quote quote) =>
        (await site.Get<QuoteReader>().FindAsync(Actor.CommandLine, quote.Id))!;

    /// <summary>Without white space, since a PDF breaks its lines anywhere.</summary>
    public static string TextOf(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return Packed(string.Concat(document.GetPages().Select(page => page.Text)));
    }

    public static string Packed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));

    public static async Task<byte[]> DownloadAsync(this IPage page, ILocator control) =>
        await File.ReadAllBytesAsync(
            await (await page.RunAndWaitForDownloadAsync(() => control.ClickAsync())).PathAsync()
        );
}
