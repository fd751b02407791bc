using Microsoft.Extensions.Configuration;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Hosting;
using TariffCompare.Web.Hosting.Guards;
using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Sales.Pdf;
using UglyToad.PdfPig;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class LetterheadTests(RunningSite site) : IClassFixture<RunningSite>
{
    /// <summary>A red PNG of 4 by 2 pixels.</summary>
    private static readonly byte[] Logo = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAQAAAACCAIAAADwyuo0AAAAEElEQVR4nGP4z8AARwzIHABvqgf5gNwAKAAAAABJRU5ErkJggg=="
    );

    private static readonly byte[] LogoOf16Bits = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAQAAAACEAIAAACgWjZ3AAAAFUlEQVQI12M8cUJAQEGBAQMwMeAAAF1OAfQcto6aAAAAAElFTkSuQmCC"
    );

    [Theory]
    [InlineData("=1+1 <b>Maria</b>\nHuber", "0732 1", "=1+1 <b>Maria</b> Huber 0732 1")]
    [InlineData("Maria Huber", "", "Maria Huber 0732 2504430")]
    [InlineData("", "", "Hans Hoffelner GmbH 0732 2504430")]
    public async Task A_letter_names_its_author_or_the_company_and_never_the_login(
        string name,
        string phone,
        string printed
    )
    {
        var login = $"{Guid.NewGuid():N}@example.org";
        var contact = StaffContact.FromTyped(name, phone);
        var user = await site.Get<Staff>().AddAsync(Actor.CommandLine, login, StaffRole.Sales, null, contact);
        var author = Actor.SignedIn(login, user.Id, user.SecurityStamp!);
        var quote = await IssueAsync(author, site.Get<QuotePrinter>());
        await site.Get<StaffContacts>().SetAsync(author, user.Id, new StaffContact("Renamed", ""));

        var text = TextOf(await site.Get<QuotePrinter>().PdfAsync(quote, english: false));

        text.Should().Contain(Packed($"Ihr Kontakt {printed}")).And.NotContainAny(login, "Renamed");
    }

    [Fact]
    public async Task A_quote_keeps_the_logo_it_was_issued_with()
    {
        var without = site.Get<QuotePrinter>();
        var with = new QuotePrinter(site.Get<StaffContacts>(), site.Get<LetterLogos>(), new SellerLogo(Logo));
        var plain = await IssueAsync(Actor.CommandLine, without);
        var branded = await IssueAsync(Actor.CommandLine, with);

        using var plainPdf = PdfDocument.Open(await with.PdfAsync(plain, english: false));
        using var brandedPdf = PdfDocument.Open(await without.PdfAsync(branded, english: true));

        plainPdf.GetPage(1).GetImages().Should().BeEmpty();
        brandedPdf.GetPage(1).GetImages().Should().ContainSingle().Which.WidthInSamples.Should().Be(4);
    }

    [Fact]
    public async Task Both_offers_advantages_and_the_closing_are_on_page_one()
    {
        var signing = new Signing(new StaffContact("Maria Huber", "0732 1"), LogoKey: null);
        var forms = Typed("Test Customer", "both");
        var desk = site.Price(forms);
        var quote = await site.Get<QuoteDrafts>()
            .IssueAsync(Actor.CommandLine, null, forms.ToDraft(Today), desk.Freeze(signing)!, desk.ValidUntil);

        using var pdf = PdfDocument.Open(QuotePdf.Of(quote, english: false, Logo));

        var pageOne = Packed(pdf.GetPage(1).Text);
        pageOne.Should().Contain(Packed("Ihre Vorteile Keine Bindung"), Exactly.Twice());
        pageOne.Should().ContainAll(Packed("3 ct je Liter"), Packed("Mit freundlichen Grüßen Maria Huber"));
    }

    [Theory]
    [InlineData("missing.png", "can read")]
    [InlineData("text.png", "PNG or JPEG")]
    [InlineData("cut.png", "PNG or JPEG")]
    [InlineData("deep.png", "8 bits a channel")]
    [InlineData("large.png", "500 kB")]
    public async Task A_bad_logo_is_named_in_one_line(string file, string expected)
    {
        await File.WriteAllTextAsync(Path.Combine(site.Home, "text.png"), "no image");
        await File.WriteAllBytesAsync(Path.Combine(site.Home, "cut.png"), Logo[..40]);
        await File.WriteAllBytesAsync(Path.Combine(site.Home, "deep.png"), LogoOf16Bits);
        await File.WriteAllBytesAsync(Path.Combine(site.Home, "large.png"), new byte[600_000]);

        FluentActions
            .Invoking(() => SettingsCheck.Require(WithLogo(file)))
            .Should()
            .Throw<BadSettingException>()
            .Which.Message.Should()
            .StartWith("The setting Seller:Logo is")
            .And.Contain(expected)
            .And.NotContain("\n");
    }

    [Fact]
    public async Task A_relative_logo_is_found_in_the_data_folder()
    {
        await File.WriteAllBytesAsync(Path.Combine(site.Home, "logo.png"), Logo);

        SellerLogo.From(WithLogo("logo.png")).Image.Should().Equal(Logo);
    }

    private IConfiguration WithLogo(string file) =>
        new ConfigurationBuilder()
            .AddCommandLine([$"--Seller:Logo={file}", $"--TARIFFCOMPARE_HOME={site.Home}"])
            .Build();

    private async Task<Quote> IssueAsync(Actor author, QuotePrinter printer)
    {
        var forms = Typed("Test Customer");
        var desk = site.Price(forms);
        var frozen = desk.Freeze(await printer.SigningAsync(author))!;
        return await site.Get<QuoteDrafts>().IssueAsync(author, null, forms.ToDraft(Today), frozen, desk.ValidUntil);
    }
}
