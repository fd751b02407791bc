using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.ComponentModel;
using SmtpServer.Mail;
using SmtpServer.Net;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace TariffCompare.Web.Tests.Support;

/// <param name="Recipients">Those of the envelope, who really get it.</param>
public sealed record ReceivedMail(IReadOnlyList<string> Recipients, MimeMessage Message);

/// <summary>A real SMTP server on a loopback port. It wants a password, and knows no mailbox named "nobody".</summary>
public sealed class MailServer : IMessageStore, IAsyncDisposable
{
    public const string Password = "only for this server";

    private readonly ConcurrentQueue<ReceivedMail> received = new();
    private readonly CancellationTokenSource stop = new();
    private Task running = Task.CompletedTask;

    public int Port { get; private set; }

    public IReadOnlyCollection<ReceivedMail> Received => received;

    public async Task StartAsync()
    {
        var started = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
        var listeners = new EndpointListenerFactory();
        listeners.EndpointStarted += (_, endpoint) => started.SetResult(((IPEndPoint)endpoint.LocalEndPoint).Port);

        var parts = new ServiceProvider();
        parts.Add(listeners);
        parts.Add(this);
        parts.Add(new DelegatingUserAuthenticator((string _, string password) => password == Password));
        parts.Add(new KnownMailboxes());
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint =>
                endpoint
                    .Endpoint(new IPEndPoint(IPAddress.Loopback, 0))
                    .AllowUnsecureAuthentication()
                    .AuthenticationRequired()
            )
            .Build();
        running = new SmtpServer.SmtpServer(options, parts).StartAsync(stop.Token);
        Port = await started.Task;
    }

    /// <summary>Waits for the one mail with this in its subject.</summary>
    public async Task<ReceivedMail> MailAboutAsync(string subject)
    {
        bool IsAbout(ReceivedMail mail) => mail.Message.Subject!.Contains(subject, StringComparison.Ordinal);
        await Eventually.HoldsAsync(() => received.Any(IsAbout));
        return received.Single(IsAbout);
    }

    public async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken
    )
    {
        var message = await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken);
        received.Enqueue(new ReceivedMail([.. transaction.To.Select(mailbox => mailbox.AsAddress())], message));
        return SmtpResponse.Ok;
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stop.Dispose();
    }

    private sealed class KnownMailboxes : MailboxFilter
    {
        public override Task<bool> CanDeliverToAsync(
            ISessionContext context,
            IMailbox to,
            IMailbox from,
            CancellationToken cancellationToken
        ) => Task.FromResult(to.User != "nobody");
    }
}
