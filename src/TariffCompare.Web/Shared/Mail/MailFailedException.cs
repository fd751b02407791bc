namespace TariffCompare.Web.Shared.Mail;

internal enum MailFault
{
    Unreachable,
    NoAnswer,
    NoEncryption,
    SignIn,
    Sender,
    Recipient,
    Refused,
}

/// <summary>The mail server did not take a mail. Its own words are left out, since they repeat the address.</summary>
internal sealed class MailFailedException(MailFault fault) : Exception(fault.ToString())
{
    public MailFault Fault => fault;
}
