using System.Net;
using System.Net.Sockets;
using MailKit.Security;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using MimeKit;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales.Sending;
using TariffCompare.Web.Shared.Mail;
using static TariffCompare.Web.Tests.Sales.FollowUpSteps;
using static TariffCompare.Web.Tests.Sales.QuoteSteps;

namespace TariffCompare.Web.Tests.Sales;

public class QuoteMailTests(SellingSite selling) : IClassFixture<SellingSite>
{
    private static readonly Uri Link = new("https://tarife.example.org/q/secret");

    private RunningSite Site => selling.Site;

    [Fact]
    public async Task The_mail_carries_the_PDF_and_typed_text_begins_no_header()
    {
        var quote = await Site.IssueLinkedAsync(Typed($"Jörg {Awkward}"));
        var form = Proposed(quote).ToForm();
        form["subject"] = $"Grüße {Awkward}";

        await Site.Get<QuoteMails>().SendAsync(Actor.CommandLine, quote.Id, MailText.Read(form)!);

        var (recipients, mail) = await selling.Mail.MailAboutAsync("Grüße");
        recipients.Should().Equal("kunde@example.org");
        mail.Subject.Should().Be($"Grüße {AwkwardLine}");
        mail.Headers.Should().NotContain(header => header.Id == HeaderId.Bcc);
        mail.From.Mailboxes.Single().Address.Should().Be("angebote@example.org");
        mail.HtmlBody.Should().BeNull();
        mail.TextBody.Should().ContainAll("Guten Tag Jörg =1+1 <b>x</b>", Link.AbsoluteUri, "20.01.2027");
        TextOf(PdfIn(mail, $"Angebot-{quote.Reference}.pdf")).Should().Contain("Jörg=1+1<b>x</b>");
        (await Site.FindAsync(quote))
            .History[^1]
            .Should()
            .BeEquivalentTo(new { Step = QuoteStep.Mailed, Recipient = "kunde@example.org" });
    }

    [Theory]
    [InlineData("kunde@example.org", true)]
    [InlineData("o'brien+gas@müller.example", true)]
    [InlineData("kunde@example", false)]
    [InlineData("a@example.org;b@example.org", false)]
    [InlineData("Kunde <kunde@example.org>", false)]
    [InlineData("kunde@example.org\n", false)]
    [InlineData("kunde@example.org\r\nBcc: other@example.org", false)]
    public void A_recipient_is_one_bare_address(string text, bool isOne) =>
        MailAddresses.IsOne(text).Should().Be(isOne);

    [Fact]
    public async Task A_draft_for_the_mail_program_is_unsent_and_can_be_English()
    {
        var quote = await Site.IssueLinkedAsync(Typed("Test Customer"));

        var file = await Site.Get<QuoteMails>().DraftAsync(Actor.CommandLine, quote.Id, Proposed(quote, english: true));

        using var mail = await MimeMessage.LoadAsync(new MemoryStream(file));
        (mail.Headers["X-Unsent"], mail.To.ToString()).Should().Be(("1", "kunde@example.org"));
        mail.TextBody.Should().StartWith("Dear Test Customer,");
        TextOf(PdfIn(mail, $"Quote-{quote.Reference}.pdf"))
            .Should()
            .Contain(Packed(quote.Content.ReadFrozen().English.Subject));
        (await Site.FindAsync(quote)).History[^1].Step.Should().Be(QuoteStep.MailDrafted);
    }

    [Theory]
    [InlineData(nameof(MailFault.Unreachable))]
    [InlineData(nameof(MailFault.NoAnswer))]
    [InlineData(nameof(MailFault.NoEncryption))]
    [InlineData(nameof(MailFault.SignIn))]
    [InlineData(nameof(MailFault.Recipient))]
    public async Task A_failed_send_names_its_cause_and_is_recorded(string name)
    {
        var fault = Enum.Parse<MailFault>(name);
        using var mute = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        mute.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var options = new MailOptions
        {
            Host = "127.0.0.1",
            Port = fault is MailFault.Unreachable or MailFault.NoAnswer
                ? ((IPEndPoint)mute.LocalEndPoint!).Port
                : selling.Mail.Port,
            Security = fault == MailFault.NoEncryption ? MailSecurity.StartTls : MailSecurity.Auto,
            User = "site",
            Password = fault == MailFault.SignIn ? "wrong" : MailServer.Password,
            From = "angebote@example.org",
            Timeout = TimeSpan.FromMinutes(5),
        };
        if (fault == MailFault.NoAnswer)
        {
            mute.Listen();
            options.Timeout = TimeSpan.FromMilliseconds(200);
        }

        var mails = ActivatorUtilities.CreateInstance<QuoteMails>(Site.Services, new Mailer(Options.Create(options)));
        var quote = await Site.IssueLinkedAsync(Typed("Test Customer"));
        var text = Proposed(quote) with
        {
            To = fault == MailFault.Recipient ? "nobody@example.org" : "kunde@example.org",
        };

        var failure = await mails
            .Awaiting(sender => sender.SendAsync(Actor.CommandLine, quote.Id, text))
            .Should()
            .ThrowAsync<MailFailedException>();

        failure.Which.Fault.Should().Be(fault);
        (await Site.FindAsync(quote)).History[^1].Step.Should().Be(QuoteStep.MailFailed);
        selling.Mail.Received.Should().NotContain(mail => mail.Message.Subject == text.Subject);
    }

    [Theory]
    [InlineData("smtp.example.org", 587, SecureSocketOptions.StartTls)]
    [InlineData("smtp.example.org", 25, SecureSocketOptions.StartTls)]
    [InlineData("smtp.example.org", 465, SecureSocketOptions.SslOnConnect)]
    [InlineData("localhost", 25, SecureSocketOptions.None)]
    public void Unless_told_otherwise_only_a_mail_on_this_machine_is_unencrypted(
        string host,
        int port,
        SecureSocketOptions encryption
    ) =>
        new MailOptions { Host = host, Port = port }
            .Encryption.Should()
            .Be(encryption);

    [Fact]
    public async Task A_quote_that_was_replaced_meanwhile_is_not_sent()
    {
        var quote = await Site.IssueLinkedAsync(Typed("Test Customer"));
        await Site.IssueAgainAsync(quote);

        await Site.Get<QuoteMails>()
            .Awaiting(mails => mails.SendAsync(Actor.CommandLine, quote.Id, Proposed(quote)))
            .Should()
            .ThrowAsync<QuoteRefusedException>();
    }

    private static MailText Proposed(Quote quote, bool english = false) =>
        MailText.Propose(quote, Link, takesAcceptance: true, StaffContact.None, english) with
        {
            To = "kunde@example.org",
        };

    private static byte[] PdfIn(MimeMessage mail, string name)
    {
        var attachment = mail.Attachments.Cast<MimePart>().Single();
        attachment.FileName.Should().Be(name);
        using var pdf = new MemoryStream();
        attachment.Content!.DecodeTo(pdf);
        return pdf.ToArray();
    }
}
