using TariffCompare.Web.Sales.Pdf;
using TariffCompare.Web.Shared;
using UglyToad.PdfPig;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class QuotePdfTests(RunningSite site) : IClassFixture<RunningSite>
{
    private static readonly SellerOptions Seller = new()
    {
        Name = "Beispiel Energie GmbH",
        Address = "Beispielstraße 1, 4020 Linz",
        Email = "office@example.org",
        VatId = "ATU00000000",
        QuoteTerms = "Es gelten unsere Lieferbedingungen.",
        QuoteTermsInEnglish = "Our terms of supply apply.",
    };

    [Theory]
    [InlineData(
        "gas",
        false,
        "Beispiel Energie GmbH|Teilzahlungsbetrag|sparen Sie|Im Rückblick|Gratistage|kostet wahrscheinlich|Preisformel|Erdgas (Stand|Prognose|Risikohinweis|Unterschrift|Es gelten unsere"
    )]
    [InlineData("electricity", false, "Grundversorgung|Wir bestätigen|Wenn die Preise bleiben, zahlen Sie|CO₂")]
    [InlineData("both", false, "Gas und Strom kosten zusammen|Mit beiden Verträgen")]
    [InlineData("both", true, "Your quote for gas and electricity|Looking back|Risk notice|Our terms of supply apply.")]
    public async Task A_letter_says_it_all_on_two_or_three_pages(string wanted, bool english, string phrases)
    {
        var forms = Typed("Test Customer", wanted);
        forms[Commodity.Electricity]["ownWorkPrice"] = "5";

        var pdf = QuotePdf.Of(await site.IssueAsync(forms, Seller), english, logo: null);

        TextOf(pdf).Should().ContainAll(phrases.Split('|').Select(Packed));
        using var document = PdfDocument.Open(pdf);
        document.NumberOfPages.Should().BeInRange(2, 3);
        document
            .GetPages()
            .Should()
            .OnlyContain(page =>
                page.Size == UglyToad.PdfPig.Content.PageSize.A4
                && page.Letters.All(letter => letter.FontName!.Contains("Inter"))
            );
    }

    [Fact]
    public async Task Monthly_figures_set_the_consumption_and_a_scaled_year_is_marked()
    {
        var forms = Typed("Test Customer");
        (forms[Commodity.Gas]["annualKwh"], forms[Commodity.Gas]["monthlyKwh"]) = ("", "01/2026 3000\n02/2026 2500");

        var quote = await site.IssueAsync(forms, Seller);

        quote.Content.ReadFrozen().Offers[0].AnnualKwh.Should().BeInRange(11_000, 22_000);
        TextOf(QuotePdf.Of(quote, english: false, logo: null))
            .Should()
            .ContainAll(Packed("kWh (geschätzt) im Jahr"), "hochgerechnet");
    }

    [Theory]
    [InlineData("Żółć Şğİı Đặng Ștř Ærø ÄÖÜß =1+1 (\\) <b>", 4)]
    [InlineData("W", 200)]
    public async Task A_long_name_in_any_Latin_script_is_printed_whole_and_within_the_margins(string part, int times)
    {
        var name = string.Concat(Enumerable.Repeat(part, times));

        var pdf = QuotePdf.Of(await site.IssueAsync(Typed(name, "both"), Seller), english: false, logo: null);

        TextOf(pdf).Should().Contain(Packed(name));
        using var document = PdfDocument.Open(pdf);
        document.NumberOfPages.Should().Be(3);
        document
            .GetPages()
            .SelectMany(page => page.Letters)
            .Max(letter => letter.EndBaseLine.X)
            .Should()
            .BeLessThan(Paper.Right + 12);
    }
}
