using System.Globalization;
using System.Threading.Channels;
using Microsoft.Extensions.Options;
using MimeKit;

namespace TariffCompare.Web.Shared.Mail;

/// <summary>News for the sales staff. It names no customer, because erasing cannot reach a mailbox.</summary>
/// <param name="TextKey">Its text is the subject, with <paramref name="About"/> filled in.</param>
/// <param name="Path">The page that tells more.</param>
/// <param name="Author">Whose quote it is about.</param>
internal sealed record StaffAlert(string TextKey, string About, string Path, string? Author = null);

/// <summary>
/// Mails alerts in the background, so that no visitor waits for the mail server. One that fails is only logged: its
/// news is among today's work anyway.
/// </summary>
internal sealed class StaffAlerts(
    Mailer mailer,
    IOptions<MailOptions> mail,
    IOptions<SellerOptions> seller,
    ILogger<StaffAlerts> log
) : BackgroundService
{
    private const int MostWaiting = 1_000;

    private readonly Channel<StaffAlert> waiting = Channel.CreateBounded<StaffAlert>(MostWaiting);

    public void Post(StaffAlert alert)
    {
        if (mailer.IsSetUp)
        {
            waiting.Writer.TryWrite(alert);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        CultureInfo.CurrentUICulture = Languages.German;
        await foreach (var alert in waiting.Reader.ReadAllAsync(stoppingToken))
        {
            try
            {
                await SendAsync(alert, stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                // A fault here would otherwise stop the whole site.
                log.LogWarning("The mail to staff about {Path} failed: {Cause}", alert.Path, failure.Message);
            }
        }
    }

    private async Task SendAsync(StaffAlert alert, CancellationToken stopping)
    {
        var news = T(alert.TextKey, alert.About);

        // Not the address of the visitor's request, in which anyone can name any host.
        var more = seller.Value.SiteAddress is { } site ? new Uri(site, alert.Path).AbsoluteUri : T("Mail.SeeToDo");
        using var message = new MimeMessage();
        message.Subject = news;
        message.Body = new TextPart { Text = $"{news}\n\n{more}\n" };
        message.Headers.Add(HeaderId.AutoSubmitted, "auto-generated");
        message.To.AddRange(RecipientsOf(alert).Select(MailboxAddress.Parse));
        await mailer.SendAsync(message, "TariffCompare", stopping);
    }

    private IEnumerable<string> RecipientsOf(StaffAlert alert)
    {
        string?[] named = [alert.Author, mail.Value.Notify];
        var recipients = named.Where(MailAddresses.IsOne).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase);
        return recipients.DefaultIfEmpty(
            MailAddresses.IsOne(seller.Value.Email) ? seller.Value.Email : mail.Value.From
        );
    }
}
