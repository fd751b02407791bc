using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using MimeKit;

namespace TariffCompare.Web.Shared.Mail;

internal static partial class MailAddresses
{
    /// <summary>One bare address: no name, no list, and nothing that could begin another header.</summary>
    public static bool IsOne([NotNullWhen(true)] string? text) =>
        text is not null && BareAddress().IsMatch(text) && MailboxAddress.TryParse(text, out _);

    [GeneratedRegex(@"\A[A-Za-z0-9!#$%&'*+/=?^_`{|}~.-]+@[\p{L}0-9-]+(\.[\p{L}0-9-]+)+\z")]
    private static partial Regex BareAddress();
}
