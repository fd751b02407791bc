using System.Net;
using MailKit.Security;

namespace TariffCompare.Web.Shared.Mail;

internal enum MailSecurity
{
    /// <summary>TLS on port 465, none to a server on this machine, and otherwise STARTTLS.</summary>
    Auto,
    StartTls,
    Tls,
    None,
}

/// <summary>The configuration section <c>Mail</c>. Without a host, the site sends nothing.</summary>
internal sealed class MailOptions
{
    private const int TlsPort = 465;

    public string Host { get; set; } = "";

    public int Port { get; set; } = 587;

    public MailSecurity Security { get; set; }

    public string User { get; set; } = "";

    public string Password { get; set; } = "";

    public string From { get; set; } = "";

    /// <summary>Who is told of households' requests and customers' answers.</summary>
    public string Notify { get; set; } = "";

    /// <summary>For one whole mail.</summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromSeconds(30);

    internal bool IsSetUp => Host.Length > 0;

    // Never "if available": whoever sits in between could then have the password sent in the clear.
    internal SecureSocketOptions Encryption =>
        Security switch
        {
            MailSecurity.Tls => SecureSocketOptions.SslOnConnect,
            MailSecurity.None => SecureSocketOptions.None,
            MailSecurity.Auto when Port == TlsPort => SecureSocketOptions.SslOnConnect,
            MailSecurity.Auto when IsOnThisMachine => SecureSocketOptions.None,
            _ => SecureSocketOptions.StartTls,
        };

    private bool IsOnThisMachine =>
        Host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(Host, out var address) && IPAddress.IsLoopback(address));
}
