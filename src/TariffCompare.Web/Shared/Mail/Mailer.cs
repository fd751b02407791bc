using System.Net.Sockets;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using Microsoft.Extensions.Options;
using MimeKit;

namespace TariffCompare.Web.Shared.Mail;

/// <summary>Hands mails to the operator's SMTP server.</summary>
internal sealed class Mailer(IOptions<MailOptions> options)
{
    public bool IsSetUp => Settings.IsSetUp;

    private MailOptions Settings => options.Value;

    /// <summary>Sends from <see cref="MailOptions.From"/>, the one address that the server is sure to allow.</summary>
    /// <param name="senderName">In one line.</param>
    /// <exception cref="MailFailedException"/>
    public async Task SendAsync(MimeMessage mail, string senderName, CancellationToken stopping = default)
    {
        var sender = new MailboxAddress(senderName, Settings.From);
        mail.From.Clear();
        mail.From.Add(sender);

        // By default the id would name this machine.
        mail.MessageId = MimeKit.Utils.MimeUtils.GenerateMessageId(sender.Domain);

        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        patience.CancelAfter(Settings.Timeout);
        using var client = new SmtpClient();
        try
        {
            await client.ConnectAsync(Settings.Host, Settings.Port, Settings.Encryption, patience.Token);
            await SignInAsync(client, patience.Token);
            await client.SendAsync(mail, patience.Token);
        }
        catch (Exception failure) when (!stopping.IsCancellationRequested && FaultOf(failure) is { } fault)
        {
            throw new MailFailedException(fault);
        }

        // The server has the mail. MailKit ignores whatever goes wrong while taking leave.
        await client.DisconnectAsync(quit: true, patience.Token);
    }

    private static MailFault? FaultOf(Exception failure) =>
        failure switch
        {
            SocketException => MailFault.Unreachable,
            SslHandshakeException or NotSupportedException => MailFault.NoEncryption,
            AuthenticationException or ServiceNotAuthenticatedException => MailFault.SignIn,
            SmtpCommandException { ErrorCode: SmtpErrorCode.SenderNotAccepted } => MailFault.Sender,
            SmtpCommandException { ErrorCode: SmtpErrorCode.RecipientNotAccepted } => MailFault.Recipient,
            SmtpCommandException => MailFault.Refused,
            OperationCanceledException or TimeoutException or IOException or ProtocolException => MailFault.NoAnswer,
            _ => null,
        };

    private async Task SignInAsync(SmtpClient client, CancellationToken patience)
    {
        if (Settings.User.Length == 0)
        {
            return;
        }

        if (!client.Capabilities.HasFlag(SmtpCapabilities.Authentication))
        {
            throw new MailFailedException(MailFault.SignIn);
        }

        await client.AuthenticateAsync(Settings.User, Settings.Password, patience);
    }
}
