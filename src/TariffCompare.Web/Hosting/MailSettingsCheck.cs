using System.Net;
using TariffCompare.Web.Hosting.Guards;
using TariffCompare.Web.Shared.Mail;

namespace TariffCompare.Web.Hosting;

/// <summary>Half a mail server would otherwise show only when a customer waits for a quote.</summary>
internal static class MailSettingsCheck
{
    private const string AnAddress = "one e-mail address, such as angebote@example.org";

    /// <summary>For settings whose types have been checked.</summary>
    /// <exception cref="BadSettingException"/>
    public static void Require(IConfiguration configuration)
    {
        var section = configuration.GetSection(MailSetup.Section);
        var mail = section.Get<MailOptions>() ?? new MailOptions();
        var isUnused = !mail.IsSetUp && (mail.From + mail.User + mail.Notify).Length == 0;
        if (isUnused)
        {
            return;
        }

        void Check(string name, bool holds, string expected)
        {
            if (!holds)
            {
                throw new BadSettingException($"{section.Path}:{name}", section[name], expected);
            }
        }

        var isHost = Uri.CheckHostName(mail.Host) != UriHostNameType.Unknown;
        Check(nameof(mail.Host), isHost, "the mail server's name, such as smtp.example.org");
        Check(nameof(mail.Port), mail.Port is > 0 and <= IPEndPoint.MaxPort, "a port from 1 to 65535");
        Check(nameof(mail.From), MailAddresses.IsOne(mail.From), AnAddress);
        Check(nameof(mail.Notify), mail.Notify.Length == 0 || MailAddresses.IsOne(mail.Notify), AnAddress);
        Check(nameof(mail.User), mail.User.Length > 0 || mail.Password.Length == 0, "set if Mail:Password is");
        Check(nameof(mail.Password), mail.Password.Length > 0 || mail.User.Length == 0, "set if Mail:User is");
    }
}
